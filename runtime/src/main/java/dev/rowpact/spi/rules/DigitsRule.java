package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.BoxedTest;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.NumberType;
import java.math.BigDecimal;
import java.util.Map;

/** {@code @Digits}. */
public record DigitsRule(int integer, int fraction) implements CellRule {
    @Override
    public String name() {
        return "digits";
    }

    @Override
    public String describe() {
        return "a number with at most "
                + (integer == Integer.MAX_VALUE
                        ? ""
                        : Words.count(integer, "digit") + " before" + (fraction == Integer.MAX_VALUE ? "" : " and "))
                + (fraction == Integer.MAX_VALUE ? "" : Words.count(fraction, "digit") + " after") + " the point";
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("integer", integer, "fraction", fraction);
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        if (!(column.type() instanceof NumberType)) {
            throw DefinitionException.misfit(column.type(), "numbers");
        }
        if (Math.min(integer, fraction) < 0 || Math.min(integer, fraction) == Integer.MAX_VALUE) {
            throw new DefinitionException("needs integer or fraction, and neither may be negative");
        }
        return new BoxedTest(
                column.type(),
                value -> Decimals.isFinite(value)
                        && fits(Decimals.of((Number) value).stripTrailingZeros()));
    }

    private boolean fits(BigDecimal number) {
        return number.signum() == 0
                || ((long) number.precision() - number.scale() <= integer && number.scale() <= fraction);
    }
}
