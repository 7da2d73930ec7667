package dev.rowpact.spi.rules;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.stats.MahalanobisMeasure;
import dev.rowpact.internal.stats.Outliers;
import dev.rowpact.internal.types.Decimals;
import java.util.List;
import java.util.Map;

/** {@code @Mahalanobis}. */
public record MahalanobisRule(List<String> columns, double max) implements RuleDefinition {
    @Override
    public String name() {
        return "mahalanobis";
    }

    @Override
    public String describe() {
        return "a Mahalanobis distance of at most " + Decimals.written(max) + " in " + String.join(", ", columns);
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("columns", columns, "max", Decimals.written(max));
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        List<BoundColumn> bound = scope.ownerOr(columns, "columns");
        return Outliers.of(bound, max, (most, workspace) -> new MahalanobisMeasure(bound, most));
    }
}
