package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.BoxedTest;
import dev.rowpact.internal.checks.NumericTextTest;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.TextType;
import java.math.BigDecimal;
import java.util.Map;

/**
 * Jakarta's {@code @Digits}. Unlike in {@link DigitsRule}, the trailing zeros of a {@code BigDecimal} or a text count,
 * and so does the one digit of zero.
 */
public record JakartaDigitsRule(int integer, int fraction) implements CellRule {
    @Override
    public String name() {
        return "digits";
    }

    @Override
    public String describe() {
        return "a number with at most " + Words.count(integer, "digit") + " before and "
                + Words.count(fraction, "digit") + " after the point";
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("integer", integer, "fraction", fraction);
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        if (integer < 0 || fraction < 0) {
            throw new DefinitionException("has a negative number of digits");
        }
        if (column.type() instanceof TextType) {
            return new NumericTextTest(this::fits);
        }
        return new BoxedTest(
                column.numeric(),
                value -> value instanceof BigDecimal decimal
                        ? fits(decimal)
                        : Decimals.isFinite(value) && fits(new BigDecimal(value.toString()).stripTrailingZeros()));
    }

    private boolean fits(BigDecimal number) {
        return (long) number.precision() - number.scale() <= integer && number.scale() <= fraction;
    }
}
