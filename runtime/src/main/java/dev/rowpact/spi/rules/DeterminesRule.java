package dev.rowpact.spi.rules;

import dev.rowpact.internal.keys.Dependency;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.model.Settings;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** {@code @Determines}. */
public record DeterminesRule(List<String> key, List<String> columns) implements RuleDefinition {
    @Override
    public String name() {
        return "determines";
    }

    @Override
    public String describe() {
        return "one " + String.join(", ", columns) + " for each " + String.join(", ", key);
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("key", key, "columns", columns);
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        if (key.isEmpty() || columns.isEmpty() || !Collections.disjoint(key, columns)) {
            throw new DefinitionException("needs a key, and other columns that it determines");
        }
        return new Dependency(scope.columns(key), scope.columns(columns));
    }
}
