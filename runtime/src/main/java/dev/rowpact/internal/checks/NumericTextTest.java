package dev.rowpact.internal.checks;

import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.types.Decimals;
import java.math.BigDecimal;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tests text as the number that {@link BigDecimal} reads in it. Any other text fails. */
public record NumericTextTest(Predicate<BigDecimal> passes) implements CellTest {
    @Override
    public boolean test(Object value) {
        BigDecimal number = numberIn((String) value);
        return number != null && passes.test(number);
    }

    @Override
    public @Nullable String complaint(Object value) {
        if (isTooLong((String) value)) {
            return "is too long to be read as a number";
        }
        return numberIn((String) value) == null ? "is not a number" : null;
    }

    /** Reading takes a time that grows with the square of the length. */
    private static boolean isTooLong(String text) {
        return text.length() > Decimals.MAX_DIGITS;
    }

    private static @Nullable BigDecimal numberIn(String text) {
        try {
            return isTooLong(text) ? null : new BigDecimal(text);
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
