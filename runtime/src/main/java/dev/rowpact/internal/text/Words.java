package dev.rowpact.internal.text;

import java.util.HexFormat;
import java.util.List;
import java.util.function.IntPredicate;

/** The pieces that messages are made of. */
public final class Words {
    private static final int LONGEST_VALUE = 80;
    private static final int LONGEST_EXCEPTION = 300;
    private static final int LONGEST_LIST = 12;

    private Words() {}

    public static String quoted(String text) {
        return '"' + shortened(text) + '"';
    }

    public static String shortened(String text) {
        return shortened(text, LONGEST_VALUE);
    }

    public static String shortened(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        int end = longest - 3;
        return text.substring(0, Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end) + "...";
    }

    /** Whether a text could be what {@link #shortened(String)} made of a longer one. */
    public static boolean mayBeShortened(String text) {
        return text.length() >= LONGEST_VALUE - 1 && text.endsWith("...");
    }

    /** A number with commas between its thousands, whatever the locale. */
    public static String number(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    public static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** The items between commas, the first few only if there are many. */
    public static String list(List<String> items) {
        if (items.size() <= LONGEST_LIST) {
            return String.join(", ", items);
        }
        return String.join(", ", items.subList(0, LONGEST_LIST)) + " and " + number(items.size() - LONGEST_LIST)
                + " more";
    }

    public static String describe(Throwable thrown) {
        String name = thrown.getClass().getSimpleName();
        return thrown.getMessage() == null ? name : name + ": " + shortened(thrown.getMessage(), LONGEST_EXCEPTION);
    }

    /**
     * Spells out control and direction characters, and what is no character at all, so that text stays on its line, cannot
     * steer a terminal, and is allowed in XML.
     */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r' || c == '\t') {
                out.append('\\').append(c == '\n' ? 'n' : c == '\r' ? 'r' : 't');
            } else if (Character.isSupplementaryCodePoint(text.codePointAt(i))) {
                out.append(c).append(text.charAt(++i));
            } else if (steers(c) || Character.isSurrogate(c) || c >= 0xFFFE) {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    private static boolean steers(char c) {
        return Character.isISOControl(c)
                || (c >= 0x2028 && c <= 0x202E)
                || (c >= 0x2066 && c <= 0x2069)
                || c == 0x200E
                || c == 0x200F
                || c == 0x061C;
    }

    /** Whether a character is white space, no-break spaces included. */
    public static boolean isSpace(int codePoint) {
        return Character.isWhitespace(codePoint) || Character.isSpaceChar(codePoint);
    }

    /** The text without white space at either end. */
    public static String strip(String text) {
        return strip(text, Words::isSpace);
    }

    public static String strip(String text, IntPredicate isSpace) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace.test(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace.test(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Puts an apostrophe before whatever a spreadsheet would run as a formula. A plain number is left as it is. */
    public static String inertInSpreadsheets(String text) {
        return Formulas.inert(text);
    }
}
