package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;

/** {@code @NotNull}. */
public record NotNullRule() implements RuleDefinition {
    @Override
    public String name() {
        return "not-null";
    }

    @Override
    public String describe() {
        return "not null";
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        return new Presence(scope.column());
    }
}
