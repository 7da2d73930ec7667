package dev.rowpact;

import dev.rowpact.internal.report.RuleOutcome;

/** How one rule fared in a run. */
public final class RuleResult {
    private final RuleOutcome outcome;

    RuleResult(RuleOutcome outcome) {
        this.outcome = outcome;
    }

    /** The rule. */
    public Rule rule() {
        return new Rule(outcome.rule());
    }

    /** How many rows the rule judged. Nulls and unreadable cells that it passed over do not count. */
    public long checked() {
        return outcome.checked();
    }

    /** How many violations the rule had, kept or not. */
    public long failed() {
        return outcome.failed();
    }

    /** Whether there was no violation, or no more than {@code mostly} tolerates. */
    public boolean passed() {
        return outcome.passed();
    }

    /** Whether the rule did not run, since a column that it needs is absent or not selected, or it needs more of the table. */
    public boolean skipped() {
        return outcome.skipped();
    }

    @Override
    public String toString() {
        return outcome.rule().id() + ": " + (skipped() ? "skipped" : failed() + " of " + checked() + " failed");
    }
}
