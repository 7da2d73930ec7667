package dev.rowpact.documents.internal.odcs;

import dev.rowpact.annotations.Severity;
import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.NotNullRule;
import dev.rowpact.spi.rules.UniqueRule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the quality rules of a table or a property. One that tolerates nothing becomes a rule on rows, so that the report
 * can say where it fails.
 */
final class QualityRules {
    private static final List<String> LABELS =
            List.of("id", "name", "description", "dimension", "method", "businessImpact", "scheduler", "schedule");

    private final Draft table;
    private final @Nullable ColumnDraft column;
    private final boolean nested;
    private final Problems problems;

    QualityRules(Draft table, @Nullable ColumnDraft column, boolean nested, Problems problems) {
        this.table = table;
        this.column = column;
        this.nested = nested;
        this.problems = problems;
    }

    /** All the rules are kept as they were written, those that are only text among them. */
    void read(Fields owner, Map<String, @Nullable Object> kept) {
        owner.keep(kept, "quality");
        owner.list("quality").forEach(node -> read(Fields.of(node, problems)));
    }

    static boolean isText(Map<?, ?> rule) {
        return rule.containsKey("type")
                ? "text".equals(rule.get("type"))
                : rule.keySet().stream()
                        .noneMatch(key -> String.valueOf(key).matches("metric|rule|query|engine|must.*"));
    }

    private void read(Fields rule) {
        String type = rule.choice("type", List.of("library", "text", "sql", "custom"));
        if (type == null && rule.has("type")) {
            return;
        }
        if ("sql".equals(type) || "custom".equals(type)) {
            problems.unsupported(
                    rule.place(),
                    "sql".equals(type)
                            ? "is a SQL rule, which needs a database"
                            : "is a custom rule, which needs the engine " + Words.quoted(rule.text("engine", "")));
            return;
        }
        RuleOptions options = options(rule);
        rule.keep(new HashMap<>(), "tags", "authoritativeDefinitions", "customProperties");
        String unit = rule.text("unit", "rows");
        if (!"text".equals(type)) {
            int before = problems.count();
            List<Limit> limits = Limit.read(rule, problems);
            String key = rule.has("metric") || !rule.has("rule") ? "metric" : "rule";
            if (type != null || rule.has(key) || !limits.isEmpty()) {
                rule.has("rule");
                Metric metric = rule.require(key)
                        ? Metric.byName().get(rule.choice(key, Metric.byName().keySet()))
                        : null;
                boolean percent = "percent".equals(rule.choice("unit", List.of("rows", "percent")));
                boolean hasUnit = percent || unit.equals("rows");
                if (metric == null || !hasUnit) {
                    return;
                }
                // In 3.0 a rule without an operator tolerates nothing.
                if (limits.isEmpty()
                        && (key.equals("metric") || metric == Metric.ROW_COUNT)
                        && problems.count() == before) {
                    problems.invalid(rule.place(), "needs an operator, such as \"mustBe\"");
                }
                library(rule, metric, percent, limits.isEmpty() ? List.of(Limit.NONE_ALLOWED) : limits, options);
            }
        }
        rule.refuseOthers();
    }

    private static RuleOptions options(Fields rule) {
        boolean warns = rule.text("severity", "").matches("(?i)warn(ing)?|info(rmation(al)?)?");
        return RuleOptions.DEFAULT
                .withSeverity(warns ? Severity.WARNING : Severity.ERROR)
                .withMeta(LABELS.stream()
                        .filter(label -> rule.text(label) != null)
                        .map(label -> label + "=" + rule.text(label))
                        .toArray(String[]::new));
    }

    private void library(Fields rule, Metric metric, boolean percent, List<Limit> limits, RuleOptions options) {
        MetricArguments arguments = MetricArguments.read(rule, metric, column, problems);
        if (arguments == null) {
            return;
        }
        if (metric == Metric.ROW_COUNT && percent) {
            problems.invalid(rule.place("unit"), "must be \"rows\" for a count of rows");
            return;
        }
        for (Limit limit : limits) {
            MetricRule counted = new MetricRule(metric, arguments.tests(), arguments.columns(), percent, limit);
            List<RuleDefinition> same = ownRules(counted);
            RuleOptions tolerant = options;
            Double share = share(counted);
            if (same.isEmpty() && share != null) {
                same = List.of(new NotNullRule());
                tolerant = options.withMostly(share);
            }
            if (nested && (same.isEmpty() || metric == Metric.DUPLICATE_VALUES || metric == Metric.ROW_COUNT)) {
                problems.unsupported(rule.place(), PropertyReader.NOT_NESTED);
                continue;
            }
            for (RuleDefinition definition : same.isEmpty() ? List.of(counted) : same) {
                if (column == null || metric == Metric.ROW_COUNT) {
                    table.rule(definition, tolerant, rule.place());
                } else {
                    column.rule(definition, tolerant, rule.place());
                }
            }
        }
    }

    /** The runtime's rules that mean the same, if there are any. */
    private static List<RuleDefinition> ownRules(MetricRule rule) {
        if (rule.metric() == Metric.ROW_COUNT) {
            return Stream.<RuleDefinition>ofNullable(rule.limit().asRowCount()).toList();
        }
        List<RuleDefinition> same = new ArrayList<>();
        if (rule.limit().allowsOnlyZero(rule.percent())) {
            same.addAll(rule.metric().countsNulls() ? List.of(new NotNullRule()) : List.of());
            same.addAll(
                    rule.metric() == Metric.DUPLICATE_VALUES ? List.of(new UniqueRule(rule.columns())) : rule.tests());
        }
        return same;
    }

    /** Only for nulls is {@code mostly} a share of all the rows, as a percentage is. */
    private static @Nullable Double share(MetricRule rule) {
        BigDecimal share = BigDecimal.ONE.subtract(rule.limit().value().movePointLeft(2));
        boolean fits = rule.metric() == Metric.NULL_VALUES
                && rule.percent()
                && rule.limit().operator() == Limit.Operator.AT_MOST
                && share.signum() > 0
                && share.compareTo(BigDecimal.ONE) < 0
                && BigDecimal.valueOf(share.doubleValue()).compareTo(share) == 0;
        return fits ? share.doubleValue() : null;
    }
}
