package dev.rowpact.internal.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that a run found. The findings are those that were kept, in the report's order. */
public record Outcome(
        String contract,
        String version,
        @Nullable String source,
        boolean complete,
        long rows,
        long invalidRows,
        List<RuleOutcome> rules,
        List<Finding> findings,
        List<String> notes,
        Map<String, List<String>> unknownTerms) {
    public boolean isValid() {
        for (RuleOutcome rule : rules) {
            if (rule.rule().isError() && !rule.passed()) {
                return false;
            }
        }
        return true;
    }

    public long violationCount() {
        long count = 0;
        for (RuleOutcome rule : rules) {
            count += rule.failed();
        }
        return count;
    }

    public boolean isTruncated() {
        return findings.size() < violationCount();
    }
}
