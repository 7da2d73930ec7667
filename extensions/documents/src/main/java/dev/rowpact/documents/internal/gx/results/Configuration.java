package dev.rowpact.documents.internal.gx.results;

import dev.rowpact.documents.internal.gx.ExpectationRule;
import dev.rowpact.documents.internal.gx.ResultShape;
import dev.rowpact.documents.internal.gx.StatisticTypes;
import dev.rowpact.documents.internal.tree.Trees;
import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.report.ColumnOutcome;
import dev.rowpact.internal.report.Outcome;
import dev.rowpact.internal.report.RuleOutcome;
import dev.rowpact.internal.types.DynamicType;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a result says about its expectation.
 *
 * @param json the {@code expectation_config}
 * @param columnType the Java name of the type of a rule's column, which tells what its cells' texts are
 */
record Configuration(Map<Object, @Nullable Object> json, ResultShape shape, String columnType) {
    private static final Map<String, String> TYPES = Map.ofEntries(
            Map.entry("not-null", "expect_column_values_to_not_be_null"),
            Map.entry("always-null", "expect_column_values_to_be_null"),
            Map.entry("between", "expect_column_values_to_be_between"),
            Map.entry("one-of", "expect_column_values_to_be_in_set"),
            Map.entry("none-of", "expect_column_values_to_not_be_in_set"),
            Map.entry("matches", "expect_column_values_to_match_regex"),
            Map.entry("length", "expect_column_value_lengths_to_be_between"),
            Map.entry("unique", "expect_column_values_to_be_unique"),
            Map.entry("increasing", "expect_column_values_to_be_increasing"),
            Map.entry("decreasing", "expect_column_values_to_be_decreasing"),
            Map.entry("type", "expect_column_values_to_be_of_type"),
            Map.entry("missing-column", "expect_column_to_exist"),
            Map.entry("row-count", "expect_table_row_count_to_be_between"));

    static Configuration ofExpectation(RuleOutcome rule) {
        Map<Object, @Nullable Object> json = object(rule.details().get(ExpectationRule.CONFIG));
        json.putIfAbsent("meta", Map.of());
        String name = rule.details().get(ExpectationRule.SHAPE);
        ResultShape shape = Stream.of(ResultShape.values())
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElse(ResultShape.TABLE);
        return new Configuration(json, shape, "");
    }

    /** For a rule that is no expectation: the nearest one, or else a type of our own. Its meta has all the rule's settings. */
    static Configuration ofRule(RuleOutcome outcome, Outcome report) {
        RuleInfo rule = outcome.rule();
        String type = report.subject().columns().stream()
                .filter(column -> column.name().equals(rule.column()))
                .map(ColumnOutcome::type)
                .findFirst()
                .orElse("");
        Map<Object, @Nullable Object> meta = new LinkedHashMap<>(rule.meta());
        meta.put("rowpact", new TreeMap<>(Map.of("id", rule.id(), "settings", rule.settings())));
        Map<Object, @Nullable Object> json = new LinkedHashMap<>();
        json.put("type", typeOf(rule));
        json.put("kwargs", kwargsOf(rule, type));
        json.put("meta", meta);
        json.put("description", rule.description());
        json.put("severity", rule.isError() ? "critical" : "warning");
        boolean ofTable = outcome.observed() != null
                || (outcome.failed() > 0 && outcome.bands().isEmpty())
                || rule.name().matches("statistic|contains|fresh|row-count");
        ResultShape shape = rule.name().equals("missing-column")
                ? ResultShape.EXISTENCE
                : ofTable ? ResultShape.TABLE : rule.name().equals("not-null") ? ResultShape.NULLS : ResultShape.VALUES;
        return new Configuration(json, shape, type);
    }

    static @Nullable Object parse(@Nullable String json) {
        return json == null ? null : Trees.jsonOrText(json).plain();
    }

    static Map<Object, @Nullable Object> object(@Nullable String json) {
        return parse(json) instanceof Map<?, ?> map ? new LinkedHashMap<>(map) : new LinkedHashMap<>();
    }

    @Nullable
    Object kwarg(String name) {
        return json.get("kwargs") instanceof Map<?, ?> kwargs ? kwargs.get(name) : null;
    }

    /** A cell of the rule's column as a number or boolean, if the column has those and the text is one. */
    @Nullable
    Object typed(@Nullable String text) {
        return typed(text, columnType);
    }

    private static @Nullable Object typed(@Nullable String text, String type) {
        return text != null && type.matches("byte|short|int|long|float|double|Big(Decimal|Integer)|boolean")
                ? DynamicType.INSTANCE.parse(text)
                : text;
    }

    private static String typeOf(RuleInfo rule) {
        String statistic = rule.name().equals("statistic")
                ? StatisticTypes.named(rule.settings().getOrDefault("of", ""))
                : null;
        return statistic != null
                ? statistic
                : TYPES.getOrDefault(rule.name(), "rowpact_" + rule.name().replace('-', '_'));
    }

    private static Map<String, @Nullable Object> kwargsOf(RuleInfo rule, String type) {
        Map<String, @Nullable Object> kwargs = new LinkedHashMap<>();
        if (rule.column() != null) {
            kwargs.put("column", rule.column());
        }
        rule.settings().forEach((name, value) -> {
            Object bound = rule.name().equals("between") ? typed(value, type) : typed(value, "double");
            switch (name) {
                case "min", "from" -> kwargs.put("min_value", bound);
                case "max", "to" -> kwargs.put("max_value", bound);
                case "minExclusive" -> kwargs.put("strict_min", Boolean.valueOf(value));
                case "maxExclusive" -> kwargs.put("strict_max", Boolean.valueOf(value));
                case "pattern" ->
                    kwargs.put("regex", "true".equals(rule.settings().get("partial")) ? value : "^(?:" + value + ")$");
                default -> {}
            }
        });
        if (rule.mostly() < 1) {
            kwargs.put("mostly", rule.mostly());
        }
        return kwargs;
    }
}
