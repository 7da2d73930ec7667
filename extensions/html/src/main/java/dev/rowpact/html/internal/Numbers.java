package dev.rowpact.html.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as a page words them, whatever the locale. */
public final class Numbers {
    private Numbers() {}

    public static String whole(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    public static String count(long number, String noun) {
        return whole(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** Only none is 0% and only all is 100%. */
    public static String share(long part, long all) {
        if (part <= 0 || part >= all) {
            return part <= 0 ? "0%" : "100%";
        }
        double percent = 100.0 * part / all;
        if (percent < 0.01 || percent > 99.99) {
            return percent < 1 ? "<0.01%" : ">99.99%";
        }
        return plain(BigDecimal.valueOf(percent).setScale(percent < 1 || percent > 99 ? 2 : 1, RoundingMode.HALF_UP))
                + "%";
    }

    /** A share that a contract states, with all its digits. */
    static String stated(double share) {
        return plain(BigDecimal.valueOf(share).movePointRight(2)) + "%";
    }

    /** A mean or a deviation, to five digits or its whole part. */
    public static String rounded(double number) {
        if (Math.abs(number) >= 1e15 || (number != 0 && Math.abs(number) < 1e-6)) {
            return String.format(Locale.ROOT, "%.4e", number);
        }
        return Math.abs(number) >= 1e4
                ? whole(Math.round(number))
                : plain(BigDecimal.valueOf(number).round(new MathContext(5)));
    }

    /** A length in a chart, as a percentage of the chart's. */
    public static String length(double fraction) {
        return plain(BigDecimal.valueOf(Math.round(fraction * 10_000), 2)) + "%";
    }

    /** The length of a bar, at which neither a small part nor a small rest vanishes. */
    public static double visible(long part, long all) {
        if (part <= 0 || part >= all) {
            return part <= 0 ? 0 : 1;
        }
        return Math.max(0.02, Math.min(0.98, (double) part / all));
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
