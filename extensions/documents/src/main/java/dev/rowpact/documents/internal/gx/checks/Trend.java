package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.checks.Operator;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each number or time must stand so to the one before it. */
public record Trend(List<BoundColumn> columns, Operator operator) implements SpanningJudge {
    @Override
    public State start(Workspace workspace) {
        return new Previous();
    }

    private final class Previous implements State {
        private @Nullable Object previous;
        private String shown = "";
        private long previousRow;

        @Override
        public Summary newSummary() {
            return Summaries.inOrder(this::add);
        }

        private void add(Block block, Failures out) {
            int column = columns.get(0).index();
            DynamicVector values = Values.of(block, columns.get(0));
            int last = -1;
            for (int row = 0; row < block.size(); row++) {
                if (!values.hasValue(row)) {
                    continue;
                }
                Object value = Values.number(values, row);
                value = value != null ? value : Times.of(values.get(row));
                if (value == null) {
                    out.add(row, block.shown(column, row) + " is neither a number nor a date or time");
                    continue;
                }
                if (previous != null && !operator.accepts(Values.compare(value, previous))) {
                    out.add(
                            row,
                            block.shown(column, row) + " is not " + operator.symbol() + " "
                                    + (last < 0 ? shown : block.shown(column, last)) + " in row " + previousRow);
                }
                previous = value;
                previousRow = block.firstRow() + row;
                last = row;
            }
            shown = last < 0 ? shown : block.shown(column, last);
        }
    }
}
