package dev.rowpact.spi.rules;

import dev.rowpact.internal.keys.References;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.text.Words;
import java.util.List;
import java.util.Map;

/** {@code @References}, with the qualified name of the record that has the key. */
public record ReferencesRule(List<String> from, String record, List<String> columns) implements RuleDefinition {
    @Override
    public String name() {
        return "references";
    }

    @Override
    public String describe() {
        return "in " + record.substring(record.lastIndexOf('.') + 1) + "." + String.join(", ", columns);
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("from", from, "contract", record, "column", columns);
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        List<BoundColumn> own = scope.ownerOr(from, "from");
        if (own.size() != columns.size()) {
            throw new DefinitionException("refers from " + Words.count(own.size(), "column") + " to " + columns.size());
        }
        return new References(own, record, columns, null);
    }
}
