package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.DoubleRange;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.types.FloatingType;

/** {@code @NotNaN}. */
public record NotNaNRule() implements CellRule {
    @Override
    public String name() {
        return "not-nan";
    }

    @Override
    public String describe() {
        return "a number";
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        if (!(column.type() instanceof FloatingType)) {
            throw DefinitionException.misfit(column.type(), "float and double");
        }
        return new DoubleRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
