package dev.rowpact.internal.report;

import java.util.List;

/** The verdict and the exact counts, which a report has at every level of detail. Violations include warnings. */
public record Totals(
        boolean valid,
        boolean complete,
        long rows,
        long invalidRows,
        long violations,
        long warnings,
        long corrections) {
    public static Totals of(List<RuleOutcome> rules, boolean complete, long rows, long invalidRows, long corrections) {
        boolean valid = true;
        long violations = 0;
        long warnings = 0;
        for (RuleOutcome rule : rules) {
            valid &= !rule.rule().isError() || rule.passed();
            violations += rule.failed();
            warnings += rule.rule().isError() ? 0 : rule.failed();
        }
        return new Totals(valid, complete, rows, invalidRows, violations, warnings, corrections);
    }
}
