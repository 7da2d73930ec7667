package dev.rowpact.documents.internal.gx.results;

import dev.rowpact.Detail;
import dev.rowpact.documents.internal.gx.ExpectationRule;
import dev.rowpact.documents.internal.gx.ResultLevel;
import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.report.Outcome;
import dev.rowpact.internal.report.RuleOutcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The result of a whole suite. */
public final class SuiteResult {
    private SuiteResult() {}

    /** Without a level, each expectation has its own. */
    public static Map<String, Object> of(Outcome outcome, @Nullable ResultLevel level) {
        if (outcome.detail() == Detail.VERDICT) {
            throw new IllegalArgumentException(
                    "the report has only its verdict, and Great Expectations' results list each rule; save it with more detail");
        }
        Map<String, List<Finding>> findings = outcome.findings().stream()
                .collect(Collectors.groupingBy(finding -> finding.rule().id()));
        Set<String> missing = outcome.rules().stream()
                .map(RuleOutcome::rule)
                .filter(rule -> rule.name().equals("missing-column"))
                .map(RuleInfo::column)
                .collect(Collectors.toSet());
        boolean isSuite = outcome.rules().stream().anyMatch(SuiteResult::isExpectation);
        List<Map<String, @Nullable Object>> results = new ArrayList<>();
        Map<Object, @Nullable Object> parameters = new LinkedHashMap<>();
        List<String> unchecked = new ArrayList<>();
        long passed = 0;
        for (RuleOutcome rule : outcome.rules().stream()
                .sorted(Comparator.comparingLong(one -> count(one, ExpectationRule.POSITION, Long.MAX_VALUE)))
                .toList()) {
            if (!isExpectation(rule) && rule.skipped()) {
                unchecked.add(rule.rule().id());
            } else if (!isSuite || !rule.rule().name().equals("missing-column")) {
                // In a suite, a missing column shows in the expectations that name it.
                Configuration config =
                        isExpectation(rule) ? Configuration.ofExpectation(rule) : Configuration.ofRule(rule, outcome);
                ExpectationResult result = new ExpectationResult(
                        outcome, rule, config, findings.getOrDefault(rule.rule().id(), List.of()), missing);
                results.add(result.at(level));
                passed += result.succeeded() ? 1 : 0;
                parameters.putAll(Configuration.object(rule.details().get(ExpectationRule.PARAMETERS)));
            }
        }
        Map<String, Object> suite = new LinkedHashMap<>();
        suite.put("success", outcome.isValid() && passed == results.size());
        suite.put("results", results);
        suite.put("suite_name", outcome.contract());
        suite.put("suite_parameters", parameters);
        suite.put("statistics", statistics(results.size(), passed));
        suite.put("meta", meta(outcome, unchecked));
        return suite;
    }

    static long count(RuleOutcome rule, String detail, long otherwise) {
        String text = rule.details().getOrDefault(detail, "");
        return text.matches("\\d{1,18}") ? Long.parseLong(text) : otherwise;
    }

    static @Nullable Double percent(long part, long all) {
        return all == 0 ? null : (double) part / (double) all * 100;
    }

    private static boolean isExpectation(RuleOutcome rule) {
        return rule.details().containsKey(ExpectationRule.CONFIG);
    }

    private static Map<String, @Nullable Object> statistics(long evaluated, long passed) {
        Map<String, @Nullable Object> statistics = new LinkedHashMap<>();
        statistics.put("evaluated_expectations", evaluated);
        statistics.put("successful_expectations", passed);
        statistics.put("unsuccessful_expectations", evaluated - passed);
        statistics.put("success_percent", percent(passed, evaluated));
        return statistics;
    }

    private static Map<String, Object> meta(Outcome outcome, List<String> unchecked) {
        Map<String, Object> ours = new LinkedHashMap<>();
        ours.put("valid", outcome.isValid());
        ours.put("complete", outcome.complete());
        ours.put("notes", outcome.notes());
        ours.put("skipped_rules", unchecked);
        Map<String, Object> meta = new LinkedHashMap<>();
        meta.put("expectation_suite_name", outcome.contract());
        meta.put("batch_spec", outcome.source() == null ? Map.of() : Map.of("path", outcome.source()));
        meta.put("rowpact", ours);
        return meta;
    }
}
