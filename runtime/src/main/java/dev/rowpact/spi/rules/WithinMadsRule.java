package dev.rowpact.spi.rules;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.stats.MadMeasure;
import dev.rowpact.internal.stats.Outliers;
import dev.rowpact.internal.types.Decimals;
import java.util.List;
import java.util.Map;

/** {@code @WithinMads}. */
public record WithinMadsRule(double limit) implements RuleDefinition {
    @Override
    public String name() {
        return "within-mads";
    }

    @Override
    public String describe() {
        return "within " + Decimals.written(limit) + " MADs of the median";
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("value", Decimals.written(limit), "max", Decimals.written(limit));
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        BoundColumn column = scope.column();
        return Outliers.of(List.of(column), limit, (most, workspace) -> new MadMeasure(column, most, workspace));
    }
}
