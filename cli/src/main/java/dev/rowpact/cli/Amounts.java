package dev.rowpact.cli;

import dev.rowpact.internal.text.Words;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings of sizes and counts, which all flags share. */
final class Amounts {
    static final String ALL = "all";

    private Amounts() {}

    /** Bytes, or with {@code k}, {@code m} or {@code g} their powers of 1,024. */
    static long bytes(String flag, String size) {
        Matcher parts = Pattern.compile("(\\d{1,18})|(\\d{1,9})([kmg])").matcher(size.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new IllegalArgumentException(flag + " takes a size such as 64m or 2g, not " + Words.quoted(size));
        }
        return parts.group(1) != null
                ? Long.parseLong(size)
                : Long.parseLong(parts.group(2)) << (10 * ("kmg".indexOf(parts.group(3)) + 1));
    }

    /** A number, or {@link Long#MAX_VALUE} for all. */
    static long countOrAll(String flag, String count) {
        if (count.equals(ALL)) {
            return Long.MAX_VALUE;
        }
        if (!count.matches("\\d{1,18}")) {
            throw new IllegalArgumentException(flag + " takes a number or all, not " + Words.quoted(count));
        }
        return Long.parseLong(count);
    }
}
