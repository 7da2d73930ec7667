package dev.rowpact.internal.spelling;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.formats.NumberMarks;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import java.util.Locale;
import java.util.Objects;

/** Numbers with either decimal mark, with marks between thousands, and whole ones with a fraction of zero. */
record NumberSpelling(ValueType type, Conventions conventions, ReadOptions options) implements Spelling {
    static final NumberMarks POINT = new NumberMarks('.', ",'\u2019" + NumberMarks.SPACES);
    static final NumberMarks COMMA = new NumberMarks(',', ".'\u2019" + NumberMarks.SPACES);

    @Override
    public char decimalMark() {
        return Objects.requireNonNullElse(conventions.decimalMark(), '.');
    }

    @Override
    public char groupingMark() {
        return conventions.decimalMark() == null || options.isStrict() ? 0 : decimalMark() == ',' ? '.' : ',';
    }

    @Override
    public boolean allowsShortcuts() {
        return isWhole() || !(conventions.decimalMark() == null && conventions.semicolons()) || options.isStrict();
    }

    @Override
    public Object parse(String text, Forgiven forgiven) throws Unreadable {
        if (type instanceof FloatingType && FloatingType.isSpecial(text)) {
            return type.parse(text);
        }
        boolean comma = decimalMark() == ',';
        String plain = (comma ? COMMA : POINT).toPlain(text);
        String sameDigits = comma ? text.replace(',', '.') : text;
        if (options.isStrict()) {
            if (!sameDigits.equals(plain) || (isWhole() && !Decimals.isPlainInteger(sameDigits))) {
                throw notANumber(
                        plain == null || (isWhole() && plain.matches(".*\\.\\d*[1-9]\\d*"))
                                ? ""
                                : " in its plain spelling, which --strict demands");
            }
            return NumberMarks.valueOf(sameDigits, type, options.maxDigits());
        }
        if (plain == null) {
            return special(text, forgiven);
        }
        requireUnambiguous(text);
        Object value = NumberMarks.valueOf(plain, type, options.maxDigits());
        if (!plain.equals(sameDigits)) {
            forgiven.add(GROUPED);
        }
        if (isWhole() && !Decimals.isPlainInteger(plain)) {
            forgiven.add("read whole numbers that have a fraction of zero or an exponent");
        }
        return value;
    }

    private void requireUnambiguous(String text) throws Unreadable {
        boolean doubtful = text.indexOf(',') >= 0 || (conventions.semicolons() && text.indexOf('.') >= 0);
        if (conventions.decimalMark() == null && doubtful && COMMA.toPlain(text) != null) {
            throw new Unreadable(
                    "is ambiguous, since no cell proves the decimal mark; add @Format(\"#,##0.0\") or @Format(\"#.##0,0\"), or use --decimal-mark");
        }
    }

    private Object special(String text, Forgiven forgiven) throws Unreadable {
        String word = switch (text.toLowerCase(Locale.ROOT).replace('\u2212', '-')) {
            case "nan" -> "NaN";
            case "inf", "+inf", "infinity", "\u221e" -> "Infinity";
            case "-inf", "-infinity", "-\u221e" -> "-Infinity";
            default -> null;
        };
        if (word != null && type instanceof FloatingType) {
            forgiven.add("read other words for NaN and infinity");
            return type.parse(word);
        }
        boolean comma = decimalMark() == ',';
        if ((comma ? POINT : COMMA).toPlain(text) != null) {
            throw new Unreadable("does not fit the column's decimal mark, a " + (comma ? "comma" : "point")
                    + "; --decimal-mark or a @Format sets it");
        }
        throw notANumber("");
    }

    private Unreadable notANumber(String rest) {
        return new Unreadable((isWhole() ? "is not a whole number" : "is not a number") + rest);
    }

    private boolean isWhole() {
        return ((NumberType) type).isWhole();
    }
}
