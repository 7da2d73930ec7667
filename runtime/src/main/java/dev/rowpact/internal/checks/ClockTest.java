package dev.rowpact.internal.checks;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.RunContext;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.spi.rules.JakartaTimeRule;
import java.time.Clock;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * Compares a value with the present in the value's own type, so that a whole day is a date's present. The clock is null
 * until a run supplies it. It is read for each block, since a long run may be given rows that were made after its start.
 */
public record ClockTest(
        JakartaTimeRule rule, TimeKind kind, @Nullable Clock clock) implements CellTest {
    @Override
    public boolean test(Object value) {
        return passes(value, present());
    }

    @Override
    public void scan(Block block, int column, Failures out) {
        Vector values = block.vector(column);
        Object present = present();
        for (int row = 0, size = block.size(); row < size; row++) {
            if (values.hasValue(row) && !passes(values.get(row), present)) {
                out.add(row);
            }
        }
    }

    @Override
    public boolean isKnownAtBuildTime() {
        return false;
    }

    @Override
    public CellTest forRun(RunContext context) {
        return new ClockTest(rule, kind, context.clock());
    }

    private Object present() {
        return kind.from(ZonedDateTime.now(requireNonNull(clock)));
    }

    @SuppressWarnings("unchecked") // Both are of the kind's class.
    private boolean passes(Object value, Object present) {
        int order = ((Comparable<Object>) value).compareTo(present);
        return order == 0 ? rule.presentPasses() : (order < 0) == rule.past();
    }
}
