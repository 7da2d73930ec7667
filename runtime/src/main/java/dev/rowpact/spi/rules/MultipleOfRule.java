package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.BoxedTest;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.spi.Literal;
import java.math.BigDecimal;
import java.util.Map;

/** {@code @MultipleOf}. */
public record MultipleOfRule(Literal factor) implements CellRule {
    @Override
    public String name() {
        return "multiple-of";
    }

    @Override
    public String describe() {
        return "a multiple of " + factor;
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of(factor.isNumber() ? "value" : "text", factor, "factor", factor);
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        if (!(column.type() instanceof NumberType)) {
            throw DefinitionException.misfit(column.type(), "numbers");
        }
        BigDecimal divisor = (BigDecimal) column.as(BigNumberType.DECIMAL).valueOf(factor);
        if (divisor.signum() <= 0) {
            throw new DefinitionException("has " + factor + ", which must be above zero");
        }
        return new BoxedTest(
                column.type(),
                value -> Decimals.isFinite(value)
                        && Decimals.of((Number) value).remainder(divisor).signum() == 0);
    }
}
