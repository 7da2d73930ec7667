package dev.rowpact.internal.sequence;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.checks.Operator;
import dev.rowpact.internal.checks.Pairs;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.SpanningJudge;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An order without groups on a column of longs or doubles. Any thread finds the few rows of a block that may break it,
 * and the merge judges only those, just as the general rule would.
 */
public record PrimitiveOrder(Sequence general, int direction, boolean strict) implements SpanningJudge {
    @Override
    public List<BoundColumn> columns() {
        return general.columns();
    }

    @Override
    public void judge(Block block, Failures out) {
        Vector values = valuesIn(block);
        out.addChecked(block.size() - values.nullCount() - values.unreadableCount());
    }

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        return general.message(block, row, detail);
    }

    @Override
    public Division division() {
        return general.division();
    }

    @Override
    public State start(Workspace workspace) {
        return new Progress(this);
    }

    private Vector valuesIn(Block block) {
        return block.vector(general.column().index());
    }

    /** Finds the first row with a value, whose predecessor is not known here, and each later one that breaks the order. */
    private void findSuspects(Block block, int from, int way, Failures suspects) {
        Operator ascending = strict ? Operator.LESS : Operator.AT_MOST;
        Operator operator = way > 0 ? ascending : ascending.mirrored();
        Vector values = valuesIn(block);
        int size = block.size();
        if (!values.hasGaps()) {
            for (int row = from; row < size; row = Pairs.firstFailure(operator, values, 1, values, row + 1, size)) {
                suspects.add(row);
            }
            return;
        }
        for (int row = from, previous = -1; row < size; row++) {
            if (values.hasValue(row)) {
                if (previous < 0 || Pairs.firstFailure(operator, values, row - previous, values, row, row + 1) == row) {
                    suspects.add(row);
                }
                previous = row;
            }
        }
    }

    /** What the merged rows leave for the next ones. */
    private static final class Progress implements State {
        private final PrimitiveOrder rule;
        private final Direction succession;
        // A monotonic column has none until two values differ, and until then its blocks wait for the merge.
        private volatile int way;
        private @Nullable Object last;
        private long lastRow;

        Progress(PrimitiveOrder rule) {
            this.rule = rule;
            this.succession = new Direction(rule.general.column().type(), rule.direction, rule.strict);
            this.way = rule.direction;
        }

        @Override
        public Summary newSummary() {
            return new Summary() {
                private final Failures suspects = new Failures();
                private int wayTaken;

                @Override
                public void summarise(Block block) {
                    suspects.clearFrom(0);
                    wayTaken = way;
                    if (wayTaken != 0) {
                        rule.findSuspects(block, 0, wayTaken, suspects);
                    }
                }

                @Override
                public void merge(Block block, Failures out) {
                    if (wayTaken == 0) {
                        int next = judgeUntilWayIsKnown(block, out);
                        rule.findSuspects(block, next, way, suspects);
                    }
                    for (int i = 0; i < suspects.count(); i++) {
                        judge(block, suspects.row(i), out);
                    }
                    moveBefore(block, block.size());
                }
            };
        }

        private int judgeUntilWayIsKnown(Block block, Failures out) {
            int row = 0;
            for (; row < block.size() && succession.direction() == 0; row++) {
                if (rule.valuesIn(block).hasValue(row)) {
                    judge(block, row, out);
                }
            }
            way = succession.direction();
            return row;
        }

        private void judge(Block block, int row, Failures out) {
            moveBefore(block, row);
            Object previous = last;
            String complaint = previous == null
                    ? null
                    : succession.complaint(previous, rule.valuesIn(block).get(row));
            if (complaint != null) {
                out.add(row, new Sequence.Break(complaint, requireNonNull(previous), lastRow));
            }
        }

        /** Takes the last value before a row, if the block has one. */
        private void moveBefore(Block block, int end) {
            Vector values = rule.valuesIn(block);
            int row = end - 1;
            while (row >= 0 && !values.hasValue(row)) {
                row--;
            }
            if (row >= 0) {
                last = values.get(row);
                lastRow = block.number(row);
            }
        }
    }
}
