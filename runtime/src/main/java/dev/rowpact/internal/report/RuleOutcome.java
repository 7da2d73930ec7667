package dev.rowpact.internal.report;

import dev.rowpact.internal.model.RuleInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one rule fared. The bands count its violations by their place in the table, and are empty if no row has one. The bad
 * values are filled in by {@link Outcome#describedRules}.
 */
public record RuleOutcome(
        RuleInfo rule,
        long checked,
        long failed,
        boolean skipped,
        @Nullable String observed,
        List<Long> bands,
        BadValues values) {
    public RuleOutcome(RuleInfo rule, long checked, long failed, boolean skipped) {
        this(rule, checked, failed, skipped, null, List.of(), BadValues.NONE);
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

    public RuleOutcome with(@Nullable String observed, List<Long> bands) {
        return new RuleOutcome(rule, checked, failed, skipped, observed, bands, values);
    }

    RuleOutcome with(BadValues values) {
        return new RuleOutcome(rule, checked, failed, skipped, observed, bands, values);
    }
}
