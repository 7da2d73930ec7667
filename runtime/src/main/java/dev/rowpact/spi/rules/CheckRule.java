package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.BoundMethod;
import dev.rowpact.internal.checks.MethodCheck;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.text.Names;

/** {@code @Check}. */
public record CheckRule(RecordMethod method) implements RuleDefinition {
    @Override
    public String name() {
        return Names.kebab(method.name());
    }

    @Override
    public String describe() {
        return method.name() + "(" + String.join(", ", method.parameters()) + ")";
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        return new MethodCheck(BoundMethod.of(method, scope));
    }
}
