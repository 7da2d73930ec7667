package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.SignBitTest;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.types.FloatingType;

/** Jakarta's {@code @Negative} and {@code @PositiveOrZero} on a floating value, for which -0.0 is below zero. */
public record JakartaSignRule(boolean negative) implements CellRule {
    @Override
    public String name() {
        return ours().name();
    }

    @Override
    public String describe() {
        return ours().describe();
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        if (!(column.type() instanceof FloatingType)) {
            throw DefinitionException.misfit(column.type(), "float and double");
        }
        return new SignBitTest(negative);
    }

    private SignRule ours() {
        return new SignRule(!negative, !negative);
    }
}
