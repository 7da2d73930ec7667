package dev.rowpact.internal.stats;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Standard deviations from the mean. Both sides are squared and scaled, so the comparison is exact. */
public final class StdDevMeasure implements Outliers.Measure {
    private final BoundColumn column;
    private final BigDecimal limit;
    private final Moments moments = new Moments(1);
    private BigDecimal most = BigDecimal.ZERO;
    private String complaint = "";

    public StdDevMeasure(BoundColumn column, BigDecimal limit) {
        this.column = column;
        this.limit = limit;
    }

    @Override
    public SpanningJudge.Summary newSurvey() {
        return Summaries.ofParts(block -> Moments.of(block, List.of(column)), (part, out) -> moments.add(part));
    }

    @Override
    public Serializable part() {
        return moments;
    }

    @Override
    public void absorb(Serializable part) {
        moments.add((Moments) part);
    }

    @Override
    public void endSurvey() {
        if (moments.count() > 1) {
            most = limit.pow(2).multiply(BigDecimal.valueOf(moments.count())).multiply(moments.scaledCovariance(0, 0));
            complaint = "is more than " + Moments.show(limit) + " standard deviations (of "
                    + Moments.show(moments.standardDeviation(0)) + ") from the mean, " + Moments.show(moments.mean(0));
        }
    }

    @Override
    public @Nullable String complaint(BigDecimal[] point) {
        return moments.scaledDeviation(0, point[0])
                                .pow(2)
                                .multiply(BigDecimal.valueOf(moments.count() - 1))
                                .compareTo(most)
                        > 0
                ? complaint
                : null;
    }
}
