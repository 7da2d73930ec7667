package dev.rowpact.documents.internal.infer;

import dev.rowpact.internal.types.Decimals;
import dev.rowpact.spi.Literal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Round numbers that enclose a range with a margin, and do not cross a zero that the range did not. */
record RoundBounds(BigDecimal lower, BigDecimal upper) {
    private static final BigDecimal LARGEST_NUMBER = BigDecimal.TEN.pow(15);

    /** The margin is above zero. A range that reaches only a little past zero gets as little more on that side. */
    static RoundBounds around(BigDecimal min, BigDecimal max, BigDecimal margin, boolean whole) {
        BigDecimal lower = above(min.negate(), max.negate(), margin, whole).negate();
        BigDecimal upper = above(max, min, margin, whole);
        return new RoundBounds(
                min.signum() >= 0 ? lower.max(BigDecimal.ZERO) : lower,
                max.signum() <= 0 && min.signum() < 0 ? upper.min(BigDecimal.ZERO) : upper);
    }

    /** A number where a double keeps it, since text would be read in the column's format. */
    static Literal literal(BigDecimal bound) {
        boolean kept = bound.abs().compareTo(LARGEST_NUMBER) < 0
                && BigDecimal.valueOf(bound.doubleValue()).compareTo(bound) == 0;
        return new Literal(Decimals.written(bound), kept);
    }

    /** A multiple of 1, 2 or 5 times a power of ten. */
    private static BigDecimal above(BigDecimal end, BigDecimal otherEnd, BigDecimal widest, boolean whole) {
        BigDecimal margin = end.signum() > 0 && otherEnd.signum() < 0 ? widest.min(end) : widest;
        BigDecimal leading = margin.round(new MathContext(1, RoundingMode.DOWN)).stripTrailingZeros();
        int digit = leading.unscaledValue().intValue();
        BigDecimal step = BigDecimal.valueOf(digit >= 5 ? 5 : Math.min(digit, 2), leading.scale());
        step = whole ? step.max(BigDecimal.ONE) : step;
        return end.add(margin).divide(step, 0, RoundingMode.CEILING).multiply(step);
    }
}
