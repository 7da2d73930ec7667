package dev.rowpact.internal.types;

import dev.rowpact.internal.text.Words;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Reads and compares numbers exactly. */
public final class Decimals {
    /** The most digits that a number may have unless an option says otherwise, counting those of its exponent's zeros. */
    public static final int MAX_DIGITS = 2_000;

    private Decimals() {}

    /** Whether the text is ASCII digits with an optional sign, point and exponent. */
    public static boolean isPlain(String text) {
        int start = skipSign(text, 0);
        int at = skipDigits(text, start);
        int digits = at - start;
        if (at < text.length() && text.charAt(at) == '.') {
            int end = skipDigits(text, at + 1);
            digits += end - at - 1;
            at = end;
        }
        if (at < text.length() && (text.charAt(at) | 0x20) == 'e') {
            int exponent = skipSign(text, at + 1);
            int end = skipDigits(text, exponent);
            at = end > exponent ? end : at;
        }
        return digits > 0 && at == text.length();
    }

    public static boolean isPlainInteger(String text) {
        int start = skipSign(text, 0);
        return start < text.length() && skipDigits(text, start) == text.length();
    }

    /** Reads a plain number, refusing before any costly work one that would have too many digits written out. */
    public static BigDecimal parse(String text, int maxDigits) throws Unreadable {
        if (!isPlain(text)) {
            throw new Unreadable("is not a number");
        }
        try {
            // The margin is for a sign, a point and an exponent.
            if (text.length() - 16 <= maxDigits) {
                BigDecimal number = new BigDecimal(text);
                long whole = Math.max(0, (long) number.precision() - number.scale());
                if (whole + Math.max(0, number.scale()) <= maxDigits) {
                    return number;
                }
            }
            throw tooLong(maxDigits);
        } catch (NumberFormatException exponentOverflow) {
            throw tooLong(maxDigits);
        }
    }

    /** Compares numbers of any two types. A float or double counts as the decimal that it prints as. */
    public static int compare(Number a, Number b) {
        double roughA = a.doubleValue();
        double roughB = b.doubleValue();
        if (Double.isNaN(roughA) || Double.isNaN(roughB)) {
            return ValueType.UNORDERED;
        }
        if (isInfinite(a) || isInfinite(b)) {
            return Double.compare(isInfinite(a) ? roughA : 0, isInfinite(b) ? roughB : 0);
        }
        if (Math.abs(roughA - roughB) > Math.abs(roughA) * 1e-6 + Float.MIN_NORMAL) {
            return roughA < roughB ? -1 : 1;
        }
        return of(a).compareTo(of(b));
    }

    /** A finite number as a decimal. */
    public static BigDecimal of(Number number) {
        if (number instanceof BigDecimal decimal) {
            return decimal;
        }
        if (number instanceof Long || number instanceof Integer) {
            return BigDecimal.valueOf(number.longValue());
        }
        // A decimal of at most 15 digits that rounds to the double is the one that it prints as, and far quicker to
        // find.
        if (number instanceof Double value && Math.abs(value) < 1e10 && Math.rint(value * 1e4) / 1e4 == value) {
            return BigDecimal.valueOf((long) Math.rint(value * 1e4), 4);
        }
        if (number instanceof Double value && Math.abs(value) >= 0x1p53 && Math.abs(value) <= 0x1p63) {
            // Here the printed form drops digits that a long keeps.
            return new BigDecimal(value);
        }
        return new BigDecimal(number.toString());
    }

    /** The shortest text for a double that an annotation holds: {@code 100}, not {@code 100.0}. */
    public static String written(double number) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        return written(BigDecimal.valueOf(number));
    }

    /** A decimal without trailing zeros, and with an exponent only if it would be very long without. */
    public static String written(BigDecimal number) {
        BigDecimal decimal = number.stripTrailingZeros();
        return Math.abs(decimal.scale()) <= 20 ? decimal.toPlainString() : decimal.toString();
    }

    /** False only for NaN and the infinities. */
    public static boolean isFinite(Object value) {
        return !(value instanceof Double || value instanceof Float) || Double.isFinite(((Number) value).doubleValue());
    }

    static BigInteger whole(BigDecimal decimal) throws Unreadable {
        try {
            return decimal.toBigIntegerExact();
        } catch (ArithmeticException e) {
            throw notWhole();
        }
    }

    static Unreadable notWhole() {
        return new Unreadable("is not a whole number");
    }

    private static boolean isInfinite(Number number) {
        return (number instanceof Double || number instanceof Float) && Double.isInfinite(number.doubleValue());
    }

    private static Unreadable tooLong(int maxDigits) {
        return new Unreadable(
                "has more than the limit of " + Words.count(maxDigits, "digit") + "; raise it with --max-digits");
    }

    private static int skipSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int skipDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
