package dev.rowpact.spi.rules;

import dev.rowpact.internal.keys.Uniqueness;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.model.Settings;
import java.util.List;
import java.util.Map;

/** {@code @Unique}. With no columns it is on the one that declares it. */
public record UniqueRule(List<String> columns) implements RuleDefinition {
    @Override
    public String name() {
        return "unique";
    }

    @Override
    public String describe() {
        return columns.size() > 1 ? "unique together: " + String.join(", ", columns) : "unique";
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("columns", columns.isEmpty() ? null : columns);
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        return new Uniqueness(scope.ownerOr(columns, "columns"));
    }
}
