package dev.rowpact.internal.report;

import dev.rowpact.internal.model.RuleInfo;

/** How one rule fared. */
public record RuleOutcome(RuleInfo rule, long checked, long failed, boolean skipped) {
    public boolean passed() {
        return rule.passes(checked, failed);
    }

    public RuleOutcome plus(RuleOutcome more) {
        return new RuleOutcome(rule, checked + more.checked, failed + more.failed, skipped && more.skipped);
    }
}
