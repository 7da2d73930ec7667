package dev.rowpact.table;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/**
 * How far apart two values may be and still count as the same. Limits are inclusive, and a double means the decimal that
 * it prints as, so 1.1 and 1.0 are within 0.1. A tolerance is immutable.
 */
public final class Tolerance {
    private static final Tolerance EXACT = new Tolerance(BigDecimal.ZERO, BigDecimal.ZERO, Duration.ZERO);

    private final BigDecimal absolute;
    private final BigDecimal relative;
    private final Duration time;

    private Tolerance(BigDecimal absolute, BigDecimal relative, Duration time) {
        this.absolute = absolute;
        this.relative = relative;
        this.time = time;
    }

    /** No difference at all. As in the rules, {@code 1.50} equals {@code 1.5} and {@code -0.0} equals {@code 0.0}. */
    public static Tolerance exact() {
        return EXACT;
    }

    /** Numbers may differ by this much. */
    public static Tolerance absolute(double amount) {
        return EXACT.orAbsolute(amount);
    }

    /** Numbers may differ by this share of the one that is further from zero. */
    public static Tolerance relative(double share) {
        return EXACT.orRelative(share);
    }

    /** Times, timestamps and durations may differ by this much. Dates may not. */
    public static Tolerance time(Duration amount) {
        return EXACT.orTime(amount);
    }

    /** This tolerance with another {@linkplain #absolute absolute} limit. Numbers need to be within one limit only. */
    public Tolerance orAbsolute(double amount) {
        return new Tolerance(limit(amount), relative, time);
    }

    /** This tolerance with another {@linkplain #relative relative} limit. Numbers need to be within one limit only. */
    public Tolerance orRelative(double share) {
        return new Tolerance(absolute, limit(share), time);
    }

    /** This tolerance with another limit on {@linkplain #time times}. */
    public Tolerance orTime(Duration amount) {
        if (amount.isNegative()) {
            throw new IllegalArgumentException("a tolerance cannot be negative, but is " + amount);
        }
        return new Tolerance(absolute, relative, amount);
    }

    /** Whether two unequal values of one column are close enough. Those with an offset come as instants. */
    boolean covers(Object a, Object b) {
        if (a instanceof Number x && b instanceof Number y) {
            return absolute.signum() + relative.signum() > 0 && coversNumbers(exactly(x), exactly(y));
        }
        if (a instanceof Instant || a instanceof LocalDateTime || a instanceof LocalTime) {
            return Duration.between((Temporal) a, (Temporal) b).abs().compareTo(time) <= 0;
        }
        return a instanceof Duration x
                && b instanceof Duration y
                && seconds(x).subtract(seconds(y)).abs().compareTo(seconds(time)) <= 0;
    }

    private boolean coversNumbers(@Nullable BigDecimal a, @Nullable BigDecimal b) {
        if (a == null || b == null) {
            return false;
        }
        BigDecimal limit = absolute.max(relative.multiply(a.abs().max(b.abs())));
        return a.subtract(b).abs().compareTo(limit) <= 0;
    }

    /** Null for what is near nothing: NaN, an infinity, or a number of the user's own class. */
    private static @Nullable BigDecimal exactly(Number number) {
        if (number instanceof Double || number instanceof Float) {
            return Double.isFinite(number.doubleValue()) ? new BigDecimal(number.toString()) : null;
        }
        if (number instanceof Long || number instanceof Integer || number instanceof Short || number instanceof Byte) {
            return BigDecimal.valueOf(number.longValue());
        }
        return number instanceof BigInteger whole
                ? new BigDecimal(whole)
                : number instanceof BigDecimal decimal ? decimal : null;
    }

    /** Unlike durations, these cannot overflow when subtracted. */
    private static BigDecimal seconds(Duration duration) {
        return BigDecimal.valueOf(duration.getSeconds()).add(BigDecimal.valueOf(duration.getNano(), 9));
    }

    private static BigDecimal limit(double amount) {
        if (!Double.isFinite(amount) || amount < 0) {
            throw new IllegalArgumentException("a tolerance must be finite and not negative, but is " + amount);
        }
        return BigDecimal.valueOf(amount);
    }
}
