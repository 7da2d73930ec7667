package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.TextTests;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;

/** {@code @Trimmed}. */
public record TrimmedRule() implements CellRule {
    @Override
    public String name() {
        return "trimmed";
    }

    @Override
    public String describe() {
        return "no white space at either end";
    }

    @Override
    public String complaint(Object value) {
        return TextTests.UNTRIMMED;
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        TextTests.requireText(column);
        return new TextTests.TrimmedTest();
    }
}
