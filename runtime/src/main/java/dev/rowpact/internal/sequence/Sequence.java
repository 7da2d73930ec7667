package dev.rowpact.internal.sequence;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.keys.Groups;
import dev.rowpact.internal.keys.KeyValues;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import java.util.List;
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

        /** What it remembers, for a group that is put away as bytes. */
        default byte memory() {
            return 0;
        }

        default void recall(byte memory) {}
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
    public Division division() {
        return by.isEmpty() ? Division.of(Division.Kind.NEIGHBOURS) : Division.byKey(by);
    }

    @Override
    public State start(Workspace workspace) {
        GroupedSequence rule = new GroupedSequence(column, succession);
        if (!by.isEmpty()) {
            return new Groups<>(by, rule, workspace);
        }
        GroupedSequence.Group only = rule.newGroup();
        return () -> Summaries.inOrder((block, out) -> {
            for (int row = 0; row < block.size(); row++) {
                rule.judge(only, block, row, out);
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
