package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import dev.rowpact.internal.types.Decimals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each number's z-score must be below a threshold. As in pandas, a column that does not vary has no z-scores, and fails. */
public record ZScores(List<BoundColumn> columns, double threshold, boolean bothSides) implements SpanningJudge {
    @Override
    public boolean needsSurvey() {
        return true;
    }

    @Override
    public State start(Workspace workspace) {
        return new Surveyed();
    }

    private final class Surveyed implements State {
        private final Dispersion spread = new Dispersion();
        private double mean;
        private double deviation;

        @Override
        public Summary newSurvey() {
            return Summaries.inOrder((block, out) -> {
                DynamicVector values = Values.of(block, columns.get(0));
                for (int row = 0; row < block.size(); row++) {
                    Number number = values.hasValue(row) ? Values.number(values, row) : null;
                    if (number != null) {
                        spread.add(number.doubleValue());
                    }
                }
            });
        }

        @Override
        public void endSurvey() {
            mean = spread.mean();
            deviation = spread.standardDeviation();
        }

        @Override
        public Summary newSummary() {
            return Summaries.independent((block, out) -> {
                DynamicVector values = Values.of(block, columns.get(0));
                for (int row = 0; row < block.size(); row++) {
                    String complaint = values.hasValue(row) ? complaint(Values.number(values, row)) : null;
                    if (complaint != null) {
                        out.add(row, block.shown(columns.get(0).index(), row) + " " + complaint);
                    }
                }
            });
        }

        private @Nullable String complaint(@Nullable Number number) {
            if (number == null) {
                return "is not a number";
            }
            double score = (number.doubleValue() - mean) / deviation;
            if (bothSides ? Math.abs(score) < Math.abs(threshold) : score < threshold) {
                return null;
            }
            return Double.isNaN(score)
                    ? "has no z-score, since the column's standard deviation is " + Decimals.written(deviation)
                    : "has the z-score " + (float) score + ", and the limit is " + Decimals.written(threshold);
        }
    }
}
