package dev.rowpact.documents.internal.frictionless.casts;

import static java.util.Objects.requireNonNull;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.formats.NumberMarks;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.internal.types.ValueTypes;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** XML Schema's numbers, with the field's marks. The group is empty if there is none. */
record NumberSyntax(Class<?> javaType, String decimal, String group, boolean bare) implements Syntax {
    @Override
    public Object parse(String text) throws Unreadable {
        return read(text, ReadOptions.defaults(), new Forgiven());
    }

    @Override
    public Object read(String written, ReadOptions options, Forgiven forgiven) throws Unreadable {
        String text = options.isStrict() ? written : Words.strip(written);
        Double special = isWhole() ? null : special(text);
        Object value = special != null ? special : finite(bare ? text : unframed(text), options);
        if (text.length() < written.length()) {
            forgiven.add("dropped spaces around cells");
        }
        return value;
    }

    @Override
    public @Nullable Object stored(String plain, byte kind, ReadOptions options, Forgiven forgiven) throws Unreadable {
        return CellKind.isNumber(kind) ? NumberMarks.valueOf(plain, type(), options.maxDigits()) : null;
    }

    @Override
    public String format(Object value) {
        return value.toString().replace("Infinity", "INF").replace(".", decimal);
    }

    @Override
    public boolean allowsShortcuts() {
        // The engine gives up on a cell with a letter in it.
        return bare && decimal.matches("[.,]") && !group.matches("(?s).*[a-zA-Z].*");
    }

    @Override
    public char decimalMark() {
        return decimal.equals(",") ? ',' : '.';
    }

    @Override
    public @Nullable String nearestFormat() {
        if (!bare || !decimal.matches("[.,]") || !group.matches("[., ']?") || (decimal + group).equals(".")) {
            return null;
        }
        return (group.isEmpty() ? "0" : "#" + group + "##0") + (isWhole() ? "" : decimal + "0");
    }

    private Object finite(String text, ReadOptions options) throws Unreadable {
        String ungrouped = ungrouped(text);
        String plain = ungrouped.replace(decimal, ".");
        boolean fits = isWhole()
                ? Decimals.isPlainInteger(plain)
                : Decimals.isPlain(plain)
                        && (decimal.equals(".")
                                || !ungrouped.replace(decimal, "").contains("."));
        if (!fits) {
            throw new Unreadable((isWhole() ? "is not a whole number" : "is not a number")
                    + (decimal.equals(".") ? "" : " with " + Words.quoted(decimal) + " as its decimal mark"));
        }
        return NumberMarks.valueOf(plain, type(), options.maxDigits());
    }

    /** Drops the marks that stand between digits. A point or comma after the decimal mark means another notation. */
    private String ungrouped(String text) {
        int limit =
                !isWhole() && group.matches("[.,]") && text.contains(decimal) ? text.indexOf(decimal) : text.length();
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            if (at < limit
                    && isDigit(text, at - 1)
                    && text.startsWith(group, at)
                    && isDigit(text, at + group.length())) {
                at += group.length();
            }
            out.append(text.charAt(at));
        }
        return out.toString();
    }

    /** Drops what stands around the number, but for its sign, which may be on either side of a currency. */
    private String unframed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && !isDigit(text, start)) {
            start++;
        }
        while (start < end && !isDigit(text, end - 1)) {
            end--;
        }
        // The mark of ".5" belongs to the number, and that of "Rs.5" does not.
        int mark = start - decimal.length();
        if (text.startsWith(decimal, mark) && (mark == 0 || !Character.isLetter(text.charAt(mark - 1)))) {
            start = mark;
        }
        String prefix = Words.strip(text.substring(0, start)).replace('\u2212', '-');
        return (prefix.startsWith("-") || prefix.endsWith("-") ? "-" : "") + text.substring(start, end);
    }

    private static @Nullable Double special(String text) {
        return switch (text.toUpperCase(Locale.ROOT)) {
            case "NAN" -> Double.NaN;
            case "INF", "+INF" -> Double.POSITIVE_INFINITY;
            case "-INF" -> Double.NEGATIVE_INFINITY;
            default -> null;
        };
    }

    private static boolean isDigit(String text, int at) {
        return at >= 0 && at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private boolean isWhole() {
        return javaType != Double.class;
    }

    private ValueType type() {
        return requireNonNull(ValueTypes.named(javaType.getName()));
    }
}
