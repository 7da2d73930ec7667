package dev.rowpact.internal.formats;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number format such as {@code $#,##0.00}: the text around the digits, and the marks between them. */
public record NumberPicture(
        String picture, String prefix, NumberMarks marks, String suffix, ValueType type, int maxDigits)
        implements DeclaredFormat {
    private static final Pattern SHAPE = Pattern.compile(
            "([^#0-9%.,]*)[#0]+(?:([., '])(?:#*##0|(?<=[, '])###(?=$|[^#0])|###(?=[.,])))?(?:([.,])[#0]+)?([^#0-9%]*)");

    static NumberPicture of(String picture, ValueType type, int maxDigits) throws DefinitionException {
        Matcher parts = SHAPE.matcher(picture);
        if (!parts.matches() || (parts.group(2) != null && parts.group(2).equals(parts.group(3)))) {
            throw new DefinitionException(
                    Words.quoted(picture) + " is not a number format, such as \"#,##0.00\", \"#.##0,00\" or \"$0.00\"");
        }
        String grouping = Objects.requireNonNullElse(parts.group(2), "");
        char decimal = parts.group(3) != null ? parts.group(3).charAt(0) : grouping.equals(".") ? ',' : '.';
        NumberMarks marks = new NumberMarks(decimal, grouping.equals(" ") ? NumberMarks.SPACES : grouping);
        return new NumberPicture(picture, parts.group(1), marks, parts.group(4), type, maxDigits);
    }

    @Override
    public Object parse(String text) throws Unreadable {
        // The sign may stand on either side of the prefix.
        String moved = text.startsWith("-" + prefix) ? prefix + "-" + text.substring(prefix.length() + 1) : text;
        boolean framed = moved.length() > prefix.length() + suffix.length()
                && moved.startsWith(prefix)
                && moved.endsWith(suffix);
        String plain =
                framed ? marks.toPlain(moved.substring(prefix.length(), moved.length() - suffix.length())) : null;
        if (plain == null || plain.indexOf('e') >= 0 || plain.indexOf('E') >= 0) {
            throw new Unreadable("is not a number in the format " + picture);
        }
        return NumberMarks.valueOf(plain, type, maxDigits);
    }

    @Override
    public String format(Object value) {
        return prefix + new BigDecimal(value.toString()).toPlainString().replace('.', marks.decimal()) + suffix;
    }
}
