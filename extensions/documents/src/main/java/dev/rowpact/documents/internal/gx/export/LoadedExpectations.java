package dev.rowpact.documents.internal.gx.export;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.gx.ExpectationRule;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Trees;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes an expectation that was loaded from a suite, of either version, in the form of 1.x. */
final class LoadedExpectations {
    private static final List<String> OUTER = List.of("meta", "notes", "description", "severity", "id");
    private static final List<String> WITHOUT_MEANING = List.of(
            "include_config",
            "output_strftime_format",
            "allow_cross_type_comparisons",
            "ge_cloud_id",
            "auto",
            "profiler_config",
            "expectation_context",
            "success_on_last_run");

    private LoadedExpectations() {}

    static Map<String, @Nullable Object> inNewForm(ExpectationRule rule, Consumer<String> caveats) {
        String config = requireNonNull(rule.details().get(ExpectationRule.CONFIG));
        Node.Entries outer = (Node.Entries) Trees.jsonOrText(config);
        Map<String, @Nullable Object> kwargs =
                new LinkedHashMap<>(((Node.Entries) requireNonNull(outer.get("kwargs"))).plain());
        WITHOUT_MEANING.forEach(kwargs::remove);
        kwargs.values().removeIf(Objects::isNull);
        if (Objects.equals(kwargs.remove("parse_strings_as_datetimes"), true)) {
            caveats.accept("1.x has no parse_strings_as_datetimes, so pandas must read the column as dates");
        }
        if (rule.details().containsKey(ExpectationRule.PARAMETERS)) {
            caveats.accept("its run-time parameters are written as their present values");
        }
        if (config.contains("Infinity\"")) {
            caveats.accept("JSON has no infinity, so that is written as text");
        }
        String type = requireNonNull(rule.settings().get("expectation"))
                .replace(
                        "expect_multicolumn_values_to_be_unique",
                        "expect_select_column_values_to_be_unique_within_record");
        Map<String, @Nullable Object> json = new Expected(type, kwargs).toJson();
        for (String key : OUTER) {
            Object inner = kwargs.remove(key);
            Object value = outer.plain().getOrDefault(key, inner);
            if (value != null) {
                json.put(key, value);
            }
        }
        return json;
    }
}
