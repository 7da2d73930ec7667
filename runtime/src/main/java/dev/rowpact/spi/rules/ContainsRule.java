package dev.rowpact.spi.rules;

import dev.rowpact.annotations.Containment;
import dev.rowpact.internal.checks.ValueSets;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.stats.Contents;
import dev.rowpact.internal.stats.TableFact;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.Literal;
import java.util.List;
import java.util.Map;

/** {@code @Contains}. */
public record ContainsRule(List<Literal> values, Containment mode) implements RuleDefinition {
    @Override
    public String name() {
        return "contains";
    }

    @Override
    public String describe() {
        return "contains "
                + (mode == Containment.EXACTLY ? "exactly " : mode == Containment.ALL ? "all of " : "any of ")
                + Words.list(Settings.texts(values));
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("values", values, "mode", mode);
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        if (values.isEmpty()) {
            throw new DefinitionException("lists nothing");
        }
        BoundColumn column = scope.column();
        List<Object> wanted = ValueSets.read(column, values);
        return new TableFact(List.of(column), clock -> new Contents(column.type(), wanted, mode), null);
    }
}
