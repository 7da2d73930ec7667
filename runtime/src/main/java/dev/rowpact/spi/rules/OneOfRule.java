package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.ValueSets;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.Literal;
import java.util.List;
import java.util.Map;

/** {@code @OneOf}. */
public record OneOfRule(List<Literal> values) implements CellRule {
    @Override
    public String name() {
        return "one-of";
    }

    @Override
    public String describe() {
        return "one of " + Words.list(Settings.texts(values));
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of(values.get(0).isNumber() ? "numbers" : "value", values, "values", values);
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        if (values.isEmpty()) {
            throw DefinitionException.impossible("lists nothing");
        }
        return ValueSets.of(column, values);
    }
}
