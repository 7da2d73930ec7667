package dev.rowpact.internal.sequence;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.keys.KeyValues;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges each value against the previous one that is not null, within groups if there are any. */
public record Sequence(BoundColumn column, List<BoundColumn> by, Supplier<Succession> succession)
        implements SpanningJudge {
    /** Judges the values of one group, and may remember something of them. */
    public interface Succession {
        /** Null if the value may follow, and else what is wrong, in words that stand between the two values. */
        @Nullable
        String complaint(Object previous, Object value);
    }

    private static final class Group {
        final Succession succession;

        @Nullable
        Object previous;

        long previousRow;

        Group(Succession succession) {
            this.succession = succession;
        }
    }

    record Break(String complaint, Object previous, long previousRow) {}

    public static Sequence of(Scope scope, List<String> by, Supplier<Succession> succession)
            throws DefinitionException {
        if (by.contains(scope.column().spec().component())) {
            throw new DefinitionException("groups the column by itself");
        }
        return new Sequence(scope.column(), scope.columns(by), succession);
    }

    @Override
    public List<BoundColumn> columns() {
        return by.isEmpty()
                ? List.of(column)
                : Stream.concat(Stream.of(column), by.stream()).toList();
    }

    @Override
    public State start() {
        Map<Object, Group> groups = new HashMap<>();
        Group only = new Group(succession.get());
        return () -> Summaries.inOrder((block, out) -> {
            Vector values = block.vector(column.index());
            for (int row = 0; row < block.size(); row++) {
                if (values.hasValue(row) && block.hasValues(by, row)) {
                    Group group = by.isEmpty()
                            ? only
                            : groups.computeIfAbsent(KeyValues.of(block, by, row), key -> new Group(succession.get()));
                    Object value = values.get(row);
                    Object previous = group.previous;
                    String complaint = previous == null ? null : group.succession.complaint(previous, value);
                    if (complaint != null) {
                        out.add(row, new Break(complaint, requireNonNull(previous), group.previousRow));
                    }
                    group.previous = value;
                    group.previousRow = block.firstRow() + row;
                }
            }
        });
    }

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        Break found = (Break) requireNonNull(detail);
        return block.shown(column.index(), row) + " " + found.complaint() + " "
                + column.type().show(column.type().format(found.previous())) + " in row " + found.previousRow()
                + (by.isEmpty() ? "" : ", for " + KeyValues.show(block, by, row));
    }
}
