package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.ComparisonParser;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.model.Settings;
import java.util.Map;

/** {@code @Compare}. */
public record CompareRule(String expression) implements RuleDefinition {
    @Override
    public String name() {
        return "compare";
    }

    @Override
    public String describe() {
        return expression;
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("value", expression, "expression", expression);
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        return ComparisonParser.parse(expression, scope);
    }
}
