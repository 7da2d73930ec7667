package dev.rowpact.documents.internal.gx.results;

import dev.rowpact.documents.internal.gx.ResultLevel;
import dev.rowpact.documents.internal.gx.ResultShape;
import dev.rowpact.documents.internal.gx.checks.Observation;
import dev.rowpact.documents.internal.gx.checks.Values;
import dev.rowpact.internal.report.ColumnOutcome;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.report.Outcome;
import dev.rowpact.internal.report.RuleOutcome;
import dev.rowpact.internal.types.DynamicType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The result of one expectation. */
final class ExpectationResult {
    private static final int USUAL_PARTIAL_COUNT = 20;
    private static final Set<String> FORMAT_KEYS = Set.of("result_format", "partial_unexpected_count");

    private final Outcome outcome;
    private final RuleOutcome rule;
    private final Configuration config;
    private final List<Finding> findings;
    private final Set<String> missingColumns;
    private final Map<String, @Nullable Object> result = new LinkedHashMap<>();
    // What the result lacks of its level.
    private final List<String> gaps = new ArrayList<>();

    ExpectationResult(
            Outcome outcome,
            RuleOutcome rule,
            Configuration config,
            List<Finding> findings,
            Set<String> missingColumns) {
        this.outcome = outcome;
        this.rule = rule;
        this.config = config;
        this.findings = findings;
        this.missingColumns = missingColumns;
    }

    boolean succeeded() {
        return rule.skipped() ? config.shape() == ResultShape.EXISTENCE && isKnownToExist() : rule.passed();
    }

    /** Call it once. */
    Map<String, @Nullable Object> at(@Nullable ResultLevel given) {
        Map<?, ?> format = config.kwarg("result_format") instanceof Map<?, ?> own ? own : Map.of();
        ResultLevel level = given != null
                ? given
                : ownLevel(format.isEmpty() ? config.kwarg("result_format") : format.get("result_format"));
        if (level != ResultLevel.BOOLEAN_ONLY && !rule.skipped() && config.shape() != ResultShape.EXISTENCE) {
            fill(
                    level,
                    format.get("partial_unexpected_count") instanceof Number count
                            ? Math.max(0, count.intValue())
                            : USUAL_PARTIAL_COUNT);
            format.forEach((key, value) -> {
                if (!FORMAT_KEYS.contains(String.valueOf(key)) && value != null && !value.equals(false)) {
                    gaps.add("the result format's " + key + " is not supported");
                }
            });
        }
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("success", succeeded());
        json.put("expectation_config", config.json());
        json.put("result", result);
        json.put("meta", gaps.isEmpty() ? Map.of() : Map.of("rowpact_incomplete", gaps));
        json.put("exception_info", exception());
        return json;
    }

    private static ResultLevel ownLevel(@Nullable Object name) {
        return Stream.of(ResultLevel.values())
                .filter(level -> level.name().equals(name))
                .findFirst()
                .orElse(ResultLevel.SUMMARY);
    }

    /** A run that stopped early has still matched the contract's columns. */
    private boolean isKnownToExist() {
        return rule.rule().column() != null
                && !missingColumns.contains(rule.rule().column())
                && config.kwarg("column_index") == null;
    }

    private Map<String, @Nullable Object> exception() {
        boolean raised = rule.skipped()
                && !succeeded()
                && (config.shape() != ResultShape.EXISTENCE
                        || !missingColumns.contains(rule.rule().column()));
        String why = !outcome.complete() && missingColumns.isEmpty()
                ? "the run stopped before the end of the table"
                : missingColumns.isEmpty()
                        ? "its columns were not selected"
                        : "the data lacks " + Values.showAll(new TreeSet<>(missingColumns));
        Map<String, @Nullable Object> info = new LinkedHashMap<>();
        info.put("raised_exception", raised);
        info.put("exception_traceback", null);
        info.put("exception_message", raised ? "not checked: " + why : null);
        return info;
    }

    private void fill(ResultLevel level, int partialCount) {
        long elements = SuiteResult.count(rule, RuleOutcome.IN_CONDITION, outcome.rows());
        ResultShape shape = config.shape();
        if (!shape.isOfRows()) {
            observe(level);
        }
        if (shape != ResultShape.TABLE) {
            result.put("element_count", elements);
        }
        if (shape != ResultShape.TABLE && shape != ResultShape.NULLS) {
            long missing = Math.max(0, elements - rule.checked());
            result.put("missing_count", missing);
            result.put("missing_percent", SuiteResult.percent(missing, elements));
        }
        if (shape.isOfRows()) {
            result.put("unexpected_count", rule.failed());
            result.put("unexpected_percent", SuiteResult.percent(rule.failed(), rule.checked()));
            if (shape != ResultShape.NULLS) {
                result.put("unexpected_percent_total", SuiteResult.percent(rule.failed(), elements));
                result.put("unexpected_percent_nonmissing", SuiteResult.percent(rule.failed(), rule.checked()));
            }
            boolean hidden = outcome.subject().columns().stream().anyMatch(ColumnOutcome::sensitive)
                    && findings.stream()
                            .anyMatch(finding -> finding.value() == null
                                    && finding.typedValues() == null
                                    && shape != ResultShape.NULLS);
            new Unexpected(findings, rule.failed(), config, hidden).addTo(result, gaps, level, partialCount);
        }
    }

    private void observe(ResultLevel level) {
        Map<String, String> details = rule.details();
        if (details.containsKey(Observation.GAP)) {
            gaps.add(details.get(Observation.GAP));
        } else if (details.containsKey(Observation.VALUE)) {
            result.put("observed_value", Configuration.parse(details.get(Observation.VALUE)));
        } else {
            String observed = rule.observed() != null || findings.isEmpty()
                    ? rule.observed()
                    : findings.get(0).value();
            result.put("observed_value", observed == null ? null : DynamicType.INSTANCE.parse(observed));
        }
        if (details.containsKey(Observation.DETAILS) && level != ResultLevel.BASIC) {
            result.put("details", Configuration.parse(details.get(Observation.DETAILS)));
        }
    }
}
