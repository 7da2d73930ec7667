package dev.rowpact.internal.formats;

import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A way of writing numbers: its decimal mark, and the marks that may stand between thousands. */
public record NumberMarks(char decimal, String grouping) {
    /** The plain, no-break, narrow no-break and thin space. */
    public static final String SPACES = " \u00A0\u202F\u2009";

    /** The number in its plain spelling, or null if the text is not a number written this way. */
    public @Nullable String toPlain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        int at = 0;
        if (text.startsWith("-") || text.startsWith("+") || text.startsWith("\u2212")) {
            plain.append(text.charAt(at++) == '+' ? '+' : '-');
        }
        int start = at;
        for (; at < text.length() && (isDigit(text.charAt(at)) || grouping.indexOf(text.charAt(at)) >= 0); at++) {
            if (isDigit(text.charAt(at))) {
                plain.append(text.charAt(at));
            }
        }
        if (plain.length() != at && !isGrouped(text, start, at)) {
            return null;
        }
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '.' && decimal != '.') {
                return null;
            }
            plain.append(c == decimal ? '.' : c == '\u2212' ? '-' : c);
        }
        return Decimals.isPlain(plain.toString()) ? plain.toString() : null;
    }

    /** The value of a plain number in a numeric type, where {@code 4.0} is a whole number. */
    public static Object valueOf(String plain, ValueType type, int maxDigits) throws Unreadable {
        return type instanceof FloatingType
                ? type.parse(plain)
                : ((NumberType) type).fromDecimal(Decimals.parse(plain, maxDigits));
    }

    /** Whether one mark splits the digits into threes, or into twos and a last three as in India. */
    private static boolean isGrouped(String text, int start, int end) {
        if (end - start < 5 || text.charAt(start) == '0' || isDigit(text.charAt(end - 4))) {
            return false;
        }
        char mark = text.charAt(end - 4);
        String[] groups = text.substring(start, end).split(Pattern.quote(String.valueOf(mark)), -1);
        int last = groups.length - 1;
        int size = last > 1 && mark == ',' && groups[1].length() == 2 ? 2 : 3;
        for (int i = 0; i <= last; i++) {
            int length = groups[i].length();
            boolean fits = i == 0 ? length >= 1 && length <= size : length == (i == last ? 3 : size);
            if (!fits || !Decimals.isPlainInteger(groups[i])) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
