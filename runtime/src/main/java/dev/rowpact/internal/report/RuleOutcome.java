package dev.rowpact.internal.report;

import dev.rowpact.internal.model.RuleInfo;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one rule fared. The bands count its violations by their place in the table, and are empty if no row has one. The bad
 * values are filled in by {@link Outcome#describedRules}. The details are for other tools' result formats.
 */
public record RuleOutcome(
        RuleInfo rule,
        long checked,
        long failed,
        boolean skipped,
        @Nullable String observed,
        Map<String, String> details,
        List<Long> bands,
        BadValues values)
        implements Serializable {
    /** The detail that says how many rows met the rule's condition. */
    public static final String IN_CONDITION = "rowsInCondition";

    public RuleOutcome(RuleInfo rule, long checked, long failed, boolean skipped) {
        this(rule, checked, failed, skipped, null, Map.of(), List.of(), BadValues.NONE);
    }

    public boolean passed() {
        return rule.passes(checked, failed);
    }

    public double passRate() {
        return failed == 0 ? 1 : (double) Math.max(0, checked - failed) / Math.max(1, checked);
    }

    /** Adds counts alone. */
    public RuleOutcome plus(RuleOutcome more) {
        return new RuleOutcome(rule, checked + more.checked, failed + more.failed, skipped && more.skipped);
    }

    public RuleOutcome with(@Nullable String observed, Map<String, String> details, List<Long> bands) {
        return new RuleOutcome(rule, checked, failed, skipped, observed, details, bands, values);
    }

    RuleOutcome with(BadValues values) {
        return new RuleOutcome(rule, checked, failed, skipped, observed, details, bands, values);
    }
}
