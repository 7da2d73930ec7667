package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.TextTests;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.patterns.PatternTest;

/** {@code @Email}. */
public record EmailRule() implements CellRule {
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
        String word = "[\\p{L}\\p{N}\\p{M}!#$%&'*+/=?^_`{|}~-]+";
        String label = "[\\p{L}\\p{N}]([\\p{L}\\p{N}\\p{M}-]*[\\p{L}\\p{N}\\p{M}])?";
        return PatternTest.of(word + "(\\." + word + ")*@" + label + "(\\." + label + ")+", 0, false);
    }
}
