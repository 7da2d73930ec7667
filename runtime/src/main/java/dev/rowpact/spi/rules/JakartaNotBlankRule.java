package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.TextTests;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;

/** Jakarta's {@code @NotBlank} on a value, to which, unlike to {@link NotBlankRule}, a no-break space is not blank. */
public record JakartaNotBlankRule() implements CellRule {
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
        return value -> !((String) value).isBlank();
    }
}
