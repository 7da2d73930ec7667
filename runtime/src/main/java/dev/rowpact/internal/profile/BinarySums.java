package dev.rowpact.internal.profile;

import dev.rowpact.internal.stats.Moments;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The exact sum of a block's longs or doubles, and of their squares, as fixed-point numbers wide enough for any. */
final class BinarySums {
    private static final int LEAST_DOUBLE_EXPONENT = -1074;
    private static final int FRACTION_BITS = 52;
    private static final int MOST_DOUBLE_SHIFT = 2045;

    // A digit has 32 bits in a long, so that carries can wait for a billion values.
    private final long[] sum;
    private final long[] squares;
    private final int unitExponent;
    private int count;

    private BinarySums(int unitExponent, int mostShift) {
        this.unitExponent = unitExponent;
        this.sum = new long[mostShift / 32 + 3];
        this.squares = new long[2 * sum.length];
    }

    static BinarySums forLongs() {
        return new BinarySums(0, 0);
    }

    static BinarySums forDoubles() {
        return new BinarySums(LEAST_DOUBLE_EXPONENT, MOST_DOUBLE_SHIFT);
    }

    void addLong(long value) {
        add(value < 0 ? -value : value, 0, (value >> 63) | 1);
    }

    /** The value must be finite. */
    void addDouble(double value) {
        long bits = Double.doubleToRawLongBits(value);
        int exponent = (int) (bits >>> FRACTION_BITS) & 0x7FF;
        long fraction = bits & ((1L << FRACTION_BITS) - 1);
        add(exponent == 0 ? fraction : fraction | (1L << FRACTION_BITS), Math.max(0, exponent - 1), (bits >> 63) | 1);
    }

    /** Each value stands for itself times ten to the given power. */
    Moments toMoments(int powerOfTen) {
        return Moments.ofSums(
                count,
                decimal(sum, unitExponent).scaleByPowerOfTen(powerOfTen),
                decimal(squares, 2 * unitExponent).scaleByPowerOfTen(2 * powerOfTen));
    }

    private void add(long magnitude, int shift, long sign) {
        count++;
        addShifted(sum, magnitude, shift, sign);
        addShifted(squares, magnitude * magnitude, 2 * shift, 1);
        addShifted(squares, Math.multiplyHigh(magnitude, magnitude), 2 * shift + 64, 1);
    }

    private static void addShifted(long[] digits, long unsigned, int shift, long sign) {
        int at = shift >> 5;
        long low = unsigned << (shift & 31);
        digits[at] += sign * (low & 0xFFFFFFFFL);
        digits[at + 1] += sign * (low >>> 32);
        digits[at + 2] += sign * ((unsigned >>> 1) >>> (63 - (shift & 31)));
    }

    private static BigDecimal decimal(long[] digits, int unitExponent) {
        BigInteger whole = BigInteger.ZERO;
        int lowest = digits.length;
        for (int at = digits.length - 1; at >= 0; at--) {
            if (digits[at] != 0) {
                whole = whole.shiftLeft(32 * (lowest - at)).add(BigInteger.valueOf(digits[at]));
                lowest = at;
            }
        }
        int exponent = unitExponent + 32 * lowest;
        return exponent >= 0
                ? new BigDecimal(whole.shiftLeft(exponent))
                : new BigDecimal(whole.multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
    }
}
