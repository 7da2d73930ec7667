package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.LenientEmailTest;
import dev.rowpact.internal.checks.TextTests;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;

/** Jakarta's {@code @Email}, which takes more than {@link EmailRule} does, and empty text too. */
public record JakartaEmailRule() implements CellRule {
    @Override
    public String name() {
        return "email";
    }

    @Override
    public String describe() {
        return "an email address";
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        TextTests.requireText(column);
        return new LenientEmailTest();
    }
}
