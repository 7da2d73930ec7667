package dev.rowpact.documents.internal.infer;

import dev.rowpact.internal.spelling.Conventions;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spelling;
import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.FloatingType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** A column's numbers as they read with one decimal mark. */
final class MarkReading {
    private static final int DIGITS_THAT_A_DOUBLE_KEEPS = 15;
    private static final int DIGITS_OF_A_PRINTED_DOUBLE = 17;

    final char mark;
    private final Conventions conventions;
    private final String currencyBefore;
    private final String currencyAfter;
    private List<String> pictures;
    private boolean fractional;
    private boolean grouped;
    private boolean special;
    private boolean beyondDouble;
    private int bits;

    MarkReading(char mark, String currencyBefore, String currencyAfter) {
        this.mark = mark;
        this.conventions = new Conventions(mark, false, null);
        this.currencyBefore = currencyBefore;
        this.currencyAfter = currencyAfter;
        this.pictures = Stream.of("0", mark == '.' ? "#,##0" : "#.##0", "# ##0", "#'##0")
                .map(whole -> currencyBefore + whole + mark + "00" + currencyAfter)
                .toList();
    }

    /** Takes a cell and its number without the currency, and returns whether it reads with this mark. */
    boolean addWritten(String cell, String number, Habits habits) {
        Forgiven forgiven = new Forgiven();
        if (habits.read(BigNumberType.DECIMAL, conventions, number, forgiven) instanceof BigDecimal value) {
            add(value, number.indexOf(mark) >= 0 || number.indexOf('e') >= 0 || number.indexOf('E') >= 0);
        } else if (habits.read(FloatingType.DOUBLE, conventions, number, forgiven) instanceof Double value
                && !Double.isFinite(value)) {
            addFloating(value);
        } else {
            return false;
        }
        grouped |= forgiven.kinds().contains(Spelling.GROUPED);
        pictures = habits.reading(pictures, BigNumberType.DECIMAL, cell);
        return !hasCurrency() || !pictures.isEmpty();
    }

    void add(BigDecimal value, boolean writtenAsFraction) {
        fractional |= writtenAsFraction;
        if (!fractional) {
            bits = Math.max(bits, value.toBigInteger().bitLength());
        }
        beyondDouble = beyondDouble || !isKeptByDouble(value);
    }

    void addFloating(double value) {
        fractional = true;
        special |= !Double.isFinite(value);
    }

    /** A format makes the contract independent of what the first rows of a file happen to prove. */
    Choice choose(boolean semicolons) {
        boolean needsFormat = hasCurrency() || grouped || (fractional && (mark == ',' || semicolons));
        String picture = needsFormat && !pictures.isEmpty() ? pictures.get(0) : null;
        String spelling = (fractional && mark == ',' ? ", with a decimal comma" : "")
                + (grouped ? ", with marks between thousands" : "");
        if (!fractional && !hasCurrency()) {
            String format = picture == null ? null : picture.replace(mark + "00", "");
            return bits < Integer.SIZE
                    ? new Choice(Integer.class, format, "every value is a whole number that fits an int" + spelling)
                    : bits < Long.SIZE
                            ? new Choice(Long.class, format, "the whole numbers go beyond an int" + spelling)
                            : new Choice(BigInteger.class, format, "the whole numbers go beyond a long" + spelling);
        }
        if (beyondDouble && special) {
            return Choice.text("a double would lose digits, and a BigDecimal has no infinity or NaN");
        }
        if (hasCurrency() || beyondDouble) {
            String reason = hasCurrency() ? "every value is an amount of money" : "a double would lose digits";
            return new Choice(BigDecimal.class, picture, reason + spelling);
        }
        return new Choice(Double.class, picture, "every value is a number, not all written as whole ones" + spelling);
    }

    private boolean hasCurrency() {
        return !currencyBefore.isEmpty() || !currencyAfter.isEmpty();
    }

    private static boolean isKeptByDouble(BigDecimal value) {
        if (value.precision() <= DIGITS_THAT_A_DOUBLE_KEEPS && Math.abs(value.scale()) < 290) {
            return true;
        }
        BigDecimal digits = value.stripTrailingZeros();
        double nearest = value.doubleValue();
        return digits.precision() <= DIGITS_OF_A_PRINTED_DOUBLE
                && Double.isFinite(nearest)
                && (BigDecimal.valueOf(nearest).compareTo(value) == 0
                        || new BigDecimal(nearest)
                                        .round(new MathContext(digits.precision(), RoundingMode.HALF_EVEN))
                                        .compareTo(value)
                                == 0);
    }
}
