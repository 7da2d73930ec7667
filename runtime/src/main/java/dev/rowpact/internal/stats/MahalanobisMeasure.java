package dev.rowpact.internal.stats;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Mahalanobis distance, by an LDL factorisation of the covariance to 60 digits. A column that the earlier ones
 * determine is left out, which for the table's own rows gives just what the pseudo-inverse would.
 */
public final class MahalanobisMeasure implements Outliers.Measure {
    /** A column counts as determined when less than this share of its variance is its own: the rounding of doubles. */
    private static final BigDecimal NEGLIGIBLE = new BigDecimal("1e-24");

    private static final MathContext WORKING = Moments.PRECISION;
    private static final MathContext COMPARED = new MathContext(25);

    private final List<BoundColumn> columns;
    private final BigDecimal limit;
    private final Moments moments;
    private final BigDecimal[][] lower;
    private final BigDecimal[] inversePivots;

    public MahalanobisMeasure(List<BoundColumn> columns, BigDecimal limit) {
        this.columns = columns;
        this.limit = limit;
        this.moments = new Moments(columns.size());
        this.lower = new BigDecimal[columns.size()][columns.size()];
        this.inversePivots = new BigDecimal[columns.size()];
    }

    @Override
    public SpanningJudge.Summary newSurvey() {
        return Summaries.ofParts(block -> Moments.of(block, columns), (part, out) -> moments.add(part));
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
        for (int i = 0; i < lower.length; i++) {
            BigDecimal[] rest = new BigDecimal[i + 1];
            for (int j = 0; j <= i; j++) {
                rest[j] = remainder(moments.scaledCovariance(i, j), j, rest);
                lower[i][j] = j < i ? rest[j].multiply(inversePivots[j], WORKING) : BigDecimal.ONE;
            }
            boolean determined =
                    rest[i].compareTo(moments.scaledCovariance(i, i).multiply(NEGLIGIBLE)) <= 0;
            inversePivots[i] = determined ? BigDecimal.ZERO : BigDecimal.ONE.divide(rest[i], WORKING);
        }
    }

    @Override
    public @Nullable String complaint(BigDecimal[] point) {
        BigDecimal[] own = new BigDecimal[point.length];
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < point.length; i++) {
            own[i] = remainder(moments.scaledDeviation(i, point[i]), i, own);
            sum = sum.add(own[i].pow(2).multiply(inversePivots[i]), WORKING);
        }
        BigDecimal square = sum.multiply(BigDecimal.valueOf(moments.count() - 1))
                .divide(BigDecimal.valueOf(moments.count()), COMPARED);
        return square.compareTo(limit.pow(2)) <= 0
                ? null
                : "has the Mahalanobis distance " + Moments.show(square.sqrt(new MathContext(6))) + ", more than "
                        + Moments.show(limit);
    }

    /** What is left of a value for a column once the earlier columns' parts are taken off. */
    private BigDecimal remainder(BigDecimal value, int column, BigDecimal[] earlier) {
        BigDecimal rest = value;
        for (int j = 0; j < column; j++) {
            rest = rest.subtract(lower[column][j].multiply(earlier[j]), WORKING);
        }
        return rest;
    }
}
