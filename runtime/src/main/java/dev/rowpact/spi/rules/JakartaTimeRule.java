package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.ClockTest;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TimeKind;
import java.util.EnumSet;

/** Jakarta's {@code @Past}, {@code @Future}, {@code @PastOrPresent} and {@code @FutureOrPresent}. */
public record JakartaTimeRule(boolean past, boolean presentPasses) implements CellRule {
    @Override
    public String name() {
        return (past ? "past" : "future") + (presentPasses ? "-or-present" : "");
    }

    @Override
    public String describe() {
        return "in the " + (past ? "past" : "future") + (presentPasses ? " or the present" : "");
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        if (!(column.type() instanceof TemporalType time)
                || EnumSet.of(TimeKind.DURATION, TimeKind.PERIOD, TimeKind.ZONE, TimeKind.OFFSET)
                        .contains(time.kind())) {
            throw DefinitionException.misfit(column.type(), "dates and times");
        }
        return new ClockTest(this, time.kind(), null);
    }
}
