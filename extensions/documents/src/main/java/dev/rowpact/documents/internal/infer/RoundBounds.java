package dev.rowpact.documents.internal.infer;

import dev.rowpact.internal.types.Decimals;
import dev.rowpact.spi.Literal;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Round numbers that enclose a range with a margin, and do not cross a zero that the range did not. */
record RoundBounds(BigDecimal lower, BigDecimal upper) {
    /** The margin is above zero. The bounds are multiples of its power of ten, or of the least step. */
    static RoundBounds around(BigDecimal min, BigDecimal max, BigDecimal margin, boolean whole) {
        int scale = margin.scale() - margin.precision() + 1;
        scale = whole ? Math.min(scale, 0) : scale;
        BigDecimal lower = min.subtract(margin).setScale(scale, RoundingMode.FLOOR);
        BigDecimal upper = max.add(margin).setScale(scale, RoundingMode.CEILING);
        return new RoundBounds(
                min.signum() >= 0 ? lower.max(BigDecimal.ZERO) : lower,
                max.signum() <= 0 && min.signum() < 0 ? upper.min(BigDecimal.ZERO) : upper);
    }

    static Literal literal(BigDecimal bound) {
        return Literal.of(Decimals.written(bound));
    }
}
