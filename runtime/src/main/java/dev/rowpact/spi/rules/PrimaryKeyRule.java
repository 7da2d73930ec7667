package dev.rowpact.spi.rules;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import java.util.List;
import java.util.Map;

/** {@code @PrimaryKey}. */
public record PrimaryKeyRule(List<String> columns) implements RuleDefinition {
    @Override
    public String name() {
        return "primary-key";
    }

    @Override
    public String describe() {
        return columns.size() > 1 ? "the primary key: " + String.join(", ", columns) : "the primary key";
    }

    @Override
    public Map<String, String> settings() {
        return new UniqueRule(columns).settings();
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        return new UniqueRule(columns).bind(scope);
    }

    @Override
    public boolean requiresValues() {
        return true;
    }
}
