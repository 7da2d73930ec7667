package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.DoubleRange;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.types.FloatingType;

/** {@code @Finite}. */
public record FiniteRule() implements CellRule {
    @Override
    public String name() {
        return "finite";
    }

    @Override
    public String describe() {
        return "finite";
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        if (!(column.type() instanceof FloatingType)) {
            throw DefinitionException.misfit(column.type(), "float and double");
        }
        return new DoubleRange(-Double.MAX_VALUE, Double.MAX_VALUE);
    }
}
