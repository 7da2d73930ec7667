package dev.rowpact.documents.internal.infer;

import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.Unreadable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Whether a column's cells are all numbers, and with which decimal mark. */
final class NumberGuess {
    private static final Pattern CURRENCY =
            Pattern.compile("-?(\\p{Sc}[ \u00A0]?)?.*?([ \u00A0]?\\p{Sc})?", Pattern.DOTALL);
    private static final int DIGITS_OF_ANY_INT = 9;
    private static final int DIGITS_OF_A_PHONE_NUMBER = 7;

    private final List<MarkReading> readings = new ArrayList<>(2);
    private final String before;
    private final String after;
    private @Nullable String marked;

    /** The first cell shows the currency, which all must then have. */
    NumberGuess(String first, Habits habits) {
        Matcher currency = CURRENCY.matcher(first);
        boolean found = first.length() < 100 && currency.matches();
        before = found ? Objects.requireNonNullElse(currency.group(1), "") : "";
        after = found ? Objects.requireNonNullElse(currency.group(2), "") : "";
        for (char mark : new char[] {'.', ','}) {
            if (Objects.requireNonNullElse(habits.options.decimalMark(), mark) == mark) {
                readings.add(new MarkReading(mark, before, after));
            }
        }
    }

    /** Whether a number would lose how this is written: zeros that lead, or the plus of a phone number. */
    static boolean isCode(String text) {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        return (text.length() > start + 1 && text.charAt(start) == '0' && Character.isDigit(text.charAt(start + 1)))
                || (text.startsWith("+") && text.length() > DIGITS_OF_A_PHONE_NUMBER && Decimals.isPlainInteger(text));
    }

    /** Returns whether the column may still be one of numbers. */
    boolean add(String text, byte kind, Habits habits) {
        boolean plain = before.isEmpty() && after.isEmpty();
        if (plain && text.length() <= DIGITS_OF_ANY_INT && Decimals.isPlainInteger(text)) {
            return true;
        }
        if (CellKind.isNumber(kind)) {
            return addStored(text, kind, habits);
        }
        // The usual decimal is spared the careful reading.
        if (plain && readings.size() == 1 && readings.get(0).mark == '.' && marked != null && isShortDecimal(text)) {
            readings.get(0).addFloating(0);
            return true;
        }
        String number = plain ? text : text.replace(before, "").replace(after, "");
        if (marked == null && (number.indexOf('.') >= 0 || number.indexOf(',') >= 0)) {
            marked = text;
        }
        readings.removeIf(reading -> !reading.addWritten(text, number, habits));
        return !readings.isEmpty();
    }

    private boolean addStored(String text, byte kind, Habits habits) {
        if (kind == CellKind.DOUBLE || FloatingType.isSpecial(text)) {
            readings.forEach(reading -> reading.addFloating(Double.parseDouble(text)));
            return true;
        }
        try {
            BigDecimal value = Decimals.parse(text, habits.options.maxDigits());
            readings.forEach(reading -> reading.add(value, !Decimals.isPlainInteger(text)));
            return true;
        } catch (Unreadable e) {
            return false;
        }
    }

    private static boolean isShortDecimal(String text) {
        return text.length() <= 15
                && text.indexOf('.') >= 0
                && text.indexOf('e') < 0
                && text.indexOf('E') < 0
                && Decimals.isPlain(text);
    }

    boolean hasMarks() {
        return marked != null;
    }

    void tell(Habits habits) {
        if (marked != null && readings.size() == 1) {
            habits.decimalMarks.add(readings.get(0).mark);
        }
    }

    Choice choose(Habits habits) {
        if (marked == null || readings.size() == 1) {
            return readings.get(0).choose(habits.semicolons && marked != null);
        }
        Character proved = Habits.onlyOf(habits.decimalMarks);
        String doubt = Words.quoted(marked) + " may have a decimal mark or a mark between thousands";
        if (proved == null && (habits.semicolons || marked.indexOf(',') >= 0)) {
            return Choice.textInDoubt(
                    doubt + ", and no cell tells which, so the column is text; --decimal-mark settles it");
        }
        boolean comma = proved != null && proved == ',';
        Choice choice = readings.get(comma ? 1 : 0).choose(habits.semicolons);
        return new Choice(
                choice.type(),
                choice.format(),
                choice.reason(),
                doubt + "; took the " + (comma ? "comma" : "point") + " as the decimal mark, as "
                        + (proved == null ? "is usual" : "in other columns") + "; --decimal-mark sets it");
    }
}
