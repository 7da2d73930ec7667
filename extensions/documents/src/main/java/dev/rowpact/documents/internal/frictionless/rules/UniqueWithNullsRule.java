package dev.rowpact.documents.internal.frictionless.rules;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.spi.rules.UniqueRule;
import java.util.List;
import java.util.Map;

/** A unique key in which null is a value like any other. With no columns it is on the one that declares it. */
public record UniqueWithNullsRule(List<String> columns) implements RuleDefinition {
    @Override
    public String name() {
        return "unique";
    }

    @Override
    public String describe() {
        return new UniqueRule(columns).describe() + ", with null as a value";
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("columns", columns.isEmpty() ? null : columns, "uniqueNulls", false);
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        return new NullsAsValues(scope.ownerOr(columns, "columns"));
    }
}
