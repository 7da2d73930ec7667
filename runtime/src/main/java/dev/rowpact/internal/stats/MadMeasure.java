package dev.rowpact.internal.stats;

import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Ranking;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Scaled median absolute deviations from the median. */
public final class MadMeasure implements Outliers.Measure {
    /** Makes a MAD comparable to the standard deviation of a normal distribution. */
    private static final BigDecimal SCALE = new BigDecimal("1.4826");

    private final BoundColumn column;
    private final BigDecimal limit;
    private final SortedNumbers values;
    private BigDecimal median = BigDecimal.ZERO;
    private BigDecimal most = BigDecimal.ZERO;
    private String complaint = "";

    public MadMeasure(BoundColumn column, BigDecimal limit, Workspace workspace) {
        this.column = column;
        this.limit = limit;
        this.values = new SortedNumbers(column.type(), workspace);
    }

    @Override
    public SpanningJudge.Summary newSurvey() {
        return Summaries.inOrder((block, out) -> values.addAll(block, column.index()));
    }

    @Override
    public void rankWith(Ranking ranking) {
        values.rankWith(ranking);
    }

    @Override
    public void endSurvey() {
        if (values.size() > 0) {
            median = values.median();
            BigDecimal mad = values.medianDeviationFrom(median).multiply(SCALE);
            most = mad.multiply(limit);
            complaint = "is more than " + Moments.show(limit) + " MADs (of " + Moments.show(mad) + ") from the median, "
                    + Moments.show(median);
        }
        release();
    }

    @Override
    public void release() {
        values.close();
    }

    @Override
    public @Nullable String complaint(BigDecimal[] point) {
        return point[0].subtract(median).abs().compareTo(most) > 0 ? complaint : null;
    }
}
