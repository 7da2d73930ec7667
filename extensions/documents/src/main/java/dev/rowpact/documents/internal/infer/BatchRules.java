package dev.rowpact.documents.internal.infer;

import dev.rowpact.ColumnStatistics;
import dev.rowpact.Report;
import dev.rowpact.annotations.Stat;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.NotNullRule;
import dev.rowpact.spi.rules.OneOfRule;
import dev.rowpact.spi.rules.RowCountRule;
import dev.rowpact.spi.rules.StatisticRule;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Proposes what every batch should have, from how the given ones differ. */
final class BatchRules {
    private static final double LEAST_ROWS_MARGIN = 0.2;
    private static final double LEAST_SHARE_MARGIN = 0.01;
    private static final int STANDARD_ERRORS = 4;
    private static final MathContext SHOWN = new MathContext(4);

    private BatchRules() {}

    static void propose(TablePlan plan, List<Profile> profiles, List<Report> reports, boolean nullable) {
        Spread rows = new Spread(
                reports.stream().map(report -> (double) report.rows()).toList());
        RoundBounds bounds = rows.bounds(Math.max(1, rows.mean() * LEAST_ROWS_MARGIN), true);
        plan.rules.add(new ColumnPlan.Proposed(
                new RowCountRule(
                        Math.max(bounds.lower().longValue(), rows.min() > 0 ? 1 : 0),
                        bounds.upper().longValue()),
                "a batch had " + rows.describe(count -> Words.number((long) count)) + " rows"));
        for (Profile profile : profiles) {
            if (nullable && !profile.column.isComplete()) {
                boundNulls(profile);
            }
            boolean isListed = profile.column.rules.stream().anyMatch(proposed -> proposed.rule() instanceof OneOfRule);
            if (profile.finite && !isListed && !profile.isIdentifier() && !profile.isTime() && !profile.isSorted()) {
                boundMean(profile);
            }
        }
    }

    private static void boundNulls(Profile profile) {
        List<ColumnStatistics> batches = profile.batches.stream()
                .filter(batch -> batch.values() + batch.nulls() > 0)
                .toList();
        if (batches.size() < 2) {
            return;
        }
        Spread shares = new Spread(batches.stream()
                .map(batch -> (double) batch.nulls() / (batch.values() + batch.nulls()))
                .toList());
        long fewest = batches.stream()
                .mapToLong(batch -> batch.values() + batch.nulls())
                .min()
                .orElseThrow();
        double error = Math.sqrt(shares.mean() * (1 - shares.mean()) / fewest);
        double most =
                Math.max(shares.max() + LEAST_SHARE_MARGIN, shares.mean() + shares.margin(STANDARD_ERRORS * error));
        // Where the spread is too wide to bound, a batch must still have about half as many values as the emptiest.
        double mostly = Math.floor(Math.max(1 - most, (1 - shares.max()) / 2) * 100) / 100;
        if (mostly > 0) {
            profile.column.rules.add(
                    0,
                    new ColumnPlan.Proposed(
                            new NotNullRule(),
                            RuleOptions.DEFAULT.withMostly(mostly),
                            "null in " + shares.describe(share -> show(share * 100) + "%") + " of a batch's rows"));
        }
    }

    private static void boundMean(Profile profile) {
        List<Double> means = new ArrayList<>();
        double error = 0;
        for (ColumnStatistics batch : profile.batches) {
            if (batch.mean() != null) {
                means.add(batch.mean());
                error = Math.max(
                        error, Objects.requireNonNullElse(batch.stdDev(), 0.0) / Math.sqrt((double) batch.values()));
            }
        }
        if (means.size() < 2) {
            return;
        }
        Spread spread = new Spread(means);
        double least = Math.max(STANDARD_ERRORS * error, Math.abs(spread.mean()) / 20);
        if (least > 0 && Double.isFinite(spread.margin(least))) {
            RoundBounds bounds = spread.bounds(least, false);
            BigDecimal width = bounds.upper().subtract(bounds.lower());
            if (profile.min instanceof Number min
                    && profile.max instanceof Number max
                    && width.compareTo(Decimals.of(max).subtract(Decimals.of(min))) > 0
                    && spread.min() < spread.max()) {
                // Bounds that are wider than the values themselves say nothing of their mean.
                return;
            }
            profile.column.rules.add(new ColumnPlan.Proposed(
                    new StatisticRule(
                            Stat.MEAN, RoundBounds.literal(bounds.lower()), RoundBounds.literal(bounds.upper()), null),
                    "a batch's mean was " + spread.describe(BatchRules::show)));
        }
    }

    private static String show(double figure) {
        return Decimals.written(BigDecimal.valueOf(figure).round(SHOWN));
    }
}
