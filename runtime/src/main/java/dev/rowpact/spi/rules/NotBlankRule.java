package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.TextTests;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;

/** {@code @NotBlank}. */
public record NotBlankRule() implements CellRule {
    @Override
    public String name() {
        return "not-blank";
    }

    @Override
    public String describe() {
        return "not blank";
    }

    @Override
    public String complaint(Object value) {
        return "is blank";
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        TextTests.requireText(column);
        return new TextTests.NotBlankTest();
    }
}
