package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.BoxedTest;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;

/** {@code @AlwaysNull}. */
public record AlwaysNullRule() implements CellRule {
    @Override
    public String name() {
        return "always-null";
    }

    @Override
    public String describe() {
        return "null";
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        if (column.spec().isPrimitive()) {
            throw DefinitionException.impossible("is on a primitive");
        }
        return new BoxedTest(column.type(), value -> false);
    }
}
