package dev.rowpact.catalog.internal.drift;

import dev.rowpact.catalog.internal.model.ColumnFindings;
import dev.rowpact.catalog.internal.model.Drift;
import dev.rowpact.catalog.internal.model.Findings;
import dev.rowpact.internal.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a dataset's latest complete runs were like, and how another departs from that. */
public final class Norms {
    public static final int MOST_RUNS = 30;

    private static final double STANDARD_ERRORS = 4;
    private static final double ROWS_SLACK = 0.25;
    private static final double NULL_SHARE_SLACK = 0.05;
    private static final double MEAN_SLACK = 0.25;

    private record ColumnNorms(Baseline nullShare, Baseline mean, Baseline stdDev) {}

    private final Baseline rows = new Baseline();
    private final Map<String, ColumnNorms> columns = new HashMap<>();

    public void addRun(long rowCount) {
        rows.add((double) rowCount);
    }

    public void addColumn(String name, ColumnFindings.Statistics statistics) {
        ColumnNorms norms = columns.computeIfAbsent(
                name, unused -> new ColumnNorms(new Baseline(), new Baseline(), new Baseline()));
        norms.nullShare().add(statistics.nullShare());
        norms.mean().add(statistics.mean());
        norms.stdDev().add(statistics.stdDev());
    }

    /** The first rows of a table say too little of the whole, so a run that stopped early has no drift. */
    public List<Drift> driftOf(Findings findings) {
        List<Drift> found = new ArrayList<>();
        if (!findings.counts().complete()) {
            return found;
        }
        long count = findings.counts().rows();
        // Small counts vary much by chance, but an empty table among others is no chance.
        double slack = count == 0 ? 0 : Math.max(ROWS_SLACK * rows.median(), 2 * Math.sqrt(rows.median()));
        if (rows.isLeftBy((double) count, slack)) {
            found.add(drift(Drift.Measure.ROWS, null, (double) count, rows));
        }
        for (ColumnFindings column : findings.columns()) {
            ColumnNorms norms = columns.get(column.name());
            ColumnFindings.Statistics now = column.statistics();
            if (norms != null && now != null) {
                Double share = now.nullShare();
                if (share != null
                        && norms.nullShare()
                                .isLeftBy(
                                        share, nullShareSlack(norms.nullShare().median(), now.cells()))) {
                    found.add(drift(Drift.Measure.NULL_SHARE, column.name(), share, norms.nullShare()));
                }
                Double mean = now.mean();
                if (mean != null && norms.mean().isLeftBy(mean, meanSlack(norms, now.values()))) {
                    found.add(drift(Drift.Measure.MEAN, column.name(), mean, norms.mean()));
                }
            }
        }
        return found;
    }

    private static double nullShareSlack(double usual, long cells) {
        return Math.max(NULL_SHARE_SLACK, STANDARD_ERRORS * Math.sqrt(usual * (1 - usual) / (double) cells));
    }

    /** It goes by how far values lie apart within a run, or where none do, by their size. */
    private static double meanSlack(ColumnNorms norms, long values) {
        double spread = norms.stdDev().median();
        return spread > 0
                ? spread * Math.max(MEAN_SLACK, STANDARD_ERRORS / Math.sqrt((double) values))
                : MEAN_SLACK * Math.abs(norms.mean().median());
    }

    private static Drift drift(Drift.Measure measure, @Nullable String column, double value, Baseline baseline) {
        String figure = switch (measure) {
            case ROWS -> "the row count";
            case NULL_SHARE -> "the null share of " + Words.quoted(String.valueOf(column));
            case MEAN -> "the mean of " + Words.quoted(String.valueOf(column));
        };
        return new Drift(
                measure,
                column,
                value,
                baseline.median(),
                Words.printable(figure + " is " + worded(measure, value) + ", against a median of "
                        + worded(measure, baseline.median()) + " in the last " + Words.count(baseline.size(), "run")));
    }

    private static String worded(Drift.Measure measure, double value) {
        return switch (measure) {
            case ROWS -> Words.number(Math.round(value));
            case NULL_SHARE -> rounded(value * 100, 3) + "%";
            case MEAN -> rounded(value, 6);
        };
    }

    private static String rounded(double value, int digits) {
        BigDecimal number =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(number.scale()) > 15 ? number.toString() : number.toPlainString();
    }
}
