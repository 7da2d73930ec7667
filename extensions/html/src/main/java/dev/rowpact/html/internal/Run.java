package dev.rowpact.html.internal;

import dev.rowpact.ColumnResult;
import dev.rowpact.Report;
import dev.rowpact.Rule;
import dev.rowpact.RuleResult;
import dev.rowpact.Violation;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A report with what the parts of its page share. A report makes its lists anew at each call, so they are held here. */
final class Run {
    final Report report;
    final Limits limits;
    final List<RuleResult> rules;
    final List<ColumnResult> columns;
    final List<Violation> violations;
    final Filters filters;

    private final Map<String, Rule> rulesById = new HashMap<>();
    private final Map<String, Violation> firstViolations = new HashMap<>();
    private final Set<String> hiddenColumns = new HashSet<>();

    Run(Report report, Limits limits) {
        this.report = report;
        this.limits = limits;
        this.rules = report.rules();
        this.columns = report.columns();
        this.violations = report.violations();
        this.filters = new Filters(columns, rules);
        rules.forEach(result -> rulesById.put(result.rule().id(), result.rule()));
        violations.forEach(violation -> firstViolations.putIfAbsent(violation.ruleId(), violation));
        columns.stream().filter(ColumnResult::isSensitive).forEach(column -> hiddenColumns.add(column.name()));
    }

    /** The column of the contract where a violation lies. Its own may be a path within that. */
    @Nullable
    String columnOf(Violation violation) {
        Rule rule = rulesById.get(violation.ruleId());
        return rule == null ? violation.column() : rule.column();
    }

    /** The filters' keys for something that the page shows. A correction may name a rule that the report does not list. */
    Keys keys(String ruleId, @Nullable String column) {
        Rule rule = rulesById.get(ruleId);
        return rule == null ? new Keys(String.valueOf(filters.offerColumn(column)), "none") : keys(rule);
    }

    Keys keys(Rule rule) {
        Filters.Choice choice = filters.offer(rule);
        return new Keys(String.valueOf(choice.column()), String.valueOf(choice.key()));
    }

    @Nullable
    Violation firstViolationOf(Rule rule) {
        return firstViolations.get(rule.id());
    }

    boolean hides(@Nullable String column) {
        return hiddenColumns.contains(column);
    }

    /** The rules that failed, then those that were tolerated, and so on; within each, the most violated first. */
    List<RuleResult> worstFirst() {
        return rules.stream()
                .sorted(Comparator.comparing((RuleResult rule) -> Status.of(rule))
                        // What is wrong with the table itself, such as a missing column, often explains the rest.
                        .thenComparing(rule -> !rule.failedByBand().isEmpty())
                        .thenComparingLong(rule -> -rule.failed()))
                .toList();
    }
}
