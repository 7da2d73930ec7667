package dev.rowpact.documents.internal.odcs;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A limit on a count, or on its percentage of all rows. It judges the whole table, and rejects no row.
 *
 * @param tests what a value must pass so as not to be counted
 * @param columns the key of a table's duplicates, and else none
 */
record MetricRule(Metric metric, List<CellRule> tests, List<String> columns, boolean percent, Limit limit)
        implements RuleDefinition {
    @Override
    public String name() {
        return Names.kebab(metric.key);
    }

    @Override
    public String describe() {
        return subject() + " is " + limit
                + (columns.isEmpty() ? "" : ", in " + String.join(", ", columns))
                + (tests.isEmpty() ? "" : ", where a good value is: " + good());
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of(
                limit.operator().key,
                limit.values(),
                "unit",
                percent ? "percent" : "rows",
                "columns",
                columns.isEmpty() ? null : columns,
                "tests",
                tests.isEmpty()
                        ? null
                        : tests.stream()
                                .map(test -> test.name() + test.settings())
                                .toList());
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        List<BoundColumn> counted =
                metric == Metric.ROW_COUNT ? List.of() : scope.ownerOr(columns, "arguments.properties");
        List<CellTest> bound = new ArrayList<>();
        for (CellRule test : tests) {
            bound.add(test.test(scope.column()));
        }
        return new MetricJudge(this, counted, bound);
    }

    String subject() {
        return "the " + (percent ? "percentage" : "number") + " of "
                + (metric == Metric.ROW_COUNT ? "rows" : name().replace('-', ' '));
    }

    private String good() {
        return tests.stream().map(CellRule::describe).collect(Collectors.joining(" and "));
    }
}
