package dev.rowpact.internal.text;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads short plain numbers from bytes, eight digits at a time, and declines whatever it cannot read exactly. */
public final class AsciiNumbers {
    /** What stands for "declined" among longs. Among doubles it is NaN. */
    public static final long NONE = Long.MIN_VALUE;

    private static final long ZEROS = '0' * Bytes.ONES;
    private static final int SCALE_BITS = 5;
    private static final int MOST_SCALED_DIGITS = 17;
    private static final long[] POWERS_OF_TEN = new long[19];

    static {
        POWERS_OF_TEN[0] = 1;
        for (int i = 1; i < POWERS_OF_TEN.length; i++) {
            POWERS_OF_TEN[i] = POWERS_OF_TEN[i - 1] * 10;
        }
    }

    private AsciiNumbers() {}

    public static long integer(byte[] bytes, int start, int end) {
        boolean negative = bytes[start] == '-';
        long value = digits(bytes, negative ? start + 1 : start, end);
        return value < 0 ? NONE : negative ? -value : value;
    }

    public static double toDouble(byte[] bytes, int start, int end, byte mark) {
        long scaled = scaled(bytes, start, end, mark);
        // Both numbers are exact as doubles, so their quotient is rounded once, and correctly.
        if (scaled < 0 || scaled >> SCALE_BITS > 1L << 53) {
            return Double.NaN;
        }
        double value = (double) (scaled >> SCALE_BITS) / (double) POWERS_OF_TEN[scale(scaled)];
        return bytes[start] == '-' ? -value : value;
    }

    public static float toFloat(byte[] bytes, int start, int end, byte mark) {
        long scaled = scaled(bytes, start, end, mark);
        if (scaled < 0 || scaled >> SCALE_BITS > 1L << 24 || scale(scaled) > 10) {
            return Float.NaN;
        }
        float value = (float) (scaled >> SCALE_BITS) / (float) POWERS_OF_TEN[scale(scaled)];
        return bytes[start] == '-' ? -value : value;
    }

    public static @Nullable BigDecimal toDecimal(byte[] bytes, int start, int end, byte mark) {
        long scaled = scaled(bytes, start, end, mark);
        long unscaled = scaled >> SCALE_BITS;
        return scaled < 0 ? null : BigDecimal.valueOf(bytes[start] == '-' ? -unscaled : unscaled, scale(scaled));
    }

    /** The value of 1 to 18 digits, or -1. */
    static long digits(byte[] bytes, int start, int end) {
        int length = end - start;
        if (length <= 8) {
            return length == 0 ? -1 : digits(Bytes.word(bytes, start), length);
        }
        long high = length > 18
                ? -1
                : length > 16 ? digits(bytes, start, end - 8) : digits(Bytes.word(bytes, start), length - 8);
        long low = digits(Bytes.word(bytes, end - 8), 8);
        return (high | low) < 0 ? -1 : high * 100_000_000 + low;
    }

    /** The value of the first 1 to 8 bytes of a word, or -1 if they are not all digits. */
    static long digits(long word, int length) {
        long pairs = pairs(word, length);
        if (pairs < 0) {
            return -1;
        }
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
        return (fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL;
    }

    /** The same, padded with zeros in front to four pairs of digits, each in 16 bits, and the first in the lowest. */
    static long pairs(long word, int length) {
        long digits = (word ^ ZEROS) << (64 - length * 8);
        return ((digits | (digits + 0x76 * Bytes.ONES)) & Bytes.HIGH_BITS) != 0
                ? -1
                : (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
    }

    /** The digits without sign and mark, shifted left over the number of those after the mark, or a negative number. */
    public static long scaled(byte[] bytes, int from, int end, byte mark) {
        int start = bytes[from] == '-' ? from + 1 : from;
        int length = end - start;
        long word = Bytes.word(bytes, start);
        int whole = Long.numberOfTrailingZeros(Bytes.firstZero(word ^ (mark * Bytes.ONES))) >>> 3;
        if (length <= 8 && whole < length) {
            long before = (1L << (whole * 8)) - 1;
            return length == 1
                    ? -1
                    : digits((word & before) | ((word >>> 8) & ~before), length - 1) << SCALE_BITS
                            | (length - 1 - whole);
        }
        if (length > MOST_SCALED_DIGITS + 1) {
            return -1;
        }
        while (whole < length && bytes[start + whole] != mark) {
            whole++;
        }
        if (whole >= length) {
            return length > MOST_SCALED_DIGITS ? -1 : digits(bytes, start, end) << SCALE_BITS;
        }
        long high = digits(bytes, start, start + whole);
        long low = digits(bytes, start + whole + 1, end);
        int scale = length - 1 - whole;
        return (high | low) < 0 ? -1 : (high * POWERS_OF_TEN[scale] + low) << SCALE_BITS | scale;
    }

    public static long unscaled(long scaled) {
        return scaled >> SCALE_BITS;
    }

    public static int scale(long scaled) {
        return (int) scaled & ((1 << SCALE_BITS) - 1);
    }
}
