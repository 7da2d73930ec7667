package dev.rowpact.internal.report;

import dev.rowpact.Detail;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that a run found, or as much of it as a level of detail has. */
public record Outcome(
        Subject subject, Totals totals, Detail detail, List<RuleOutcome> rules, Instances kept, List<String> notes) {
    public String contract() {
        return subject.contract();
    }

    public @Nullable String source() {
        return subject.source();
    }

    public boolean isValid() {
        return totals.valid();
    }

    public boolean complete() {
        return totals.complete();
    }

    public long rows() {
        return totals.rows();
    }

    public long invalidRows() {
        return totals.invalidRows();
    }

    public long violationCount() {
        return totals.violations();
    }

    public List<Finding> findings() {
        return kept.findings();
    }

    public boolean isTruncated() {
        return findings().size() < violationCount();
    }

    /** The rules with their bad values, which a full report works out from its violations only when asked. */
    public List<RuleOutcome> describedRules() {
        if (findings().isEmpty()) {
            return rules;
        }
        Map<String, BadValues> values = BadValues.in(findings());
        List<RuleOutcome> described = new ArrayList<>();
        for (RuleOutcome rule : rules) {
            described.add(rule.with(values.getOrDefault(rule.rule().id(), BadValues.NONE)));
        }
        return described;
    }

    /** This outcome with no more than a level has. */
    public Outcome at(Detail level) {
        if (level.compareTo(detail) >= 0) {
            return this;
        }
        if (level == Detail.VERDICT) {
            return new Outcome(subject.withoutColumns(), totals, level, List.of(), Instances.NONE, notes);
        }
        List<RuleOutcome> described = describedRules().stream()
                .map(rule ->
                        level == Detail.SUMMARY ? rule : rule.with(rule.values().withoutCommonest()))
                .toList();
        return new Outcome(subject, totals, level, described, Instances.NONE, notes);
    }
}
