package dev.rowpact;

import dev.rowpact.internal.report.RuleOutcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

    /** The share of the checked rows that passed, from 0 to 1. With none checked it is 1, unless the rule failed. */
    public double passRate() {
        return outcome.passRate();
    }

    /** For a rule on a statistic or the number of rows, the value that was found, unless it is hidden or there is none. */
    public @Nullable String observed() {
        return outcome.observed();
    }

    /** All its violations of rows, kept or not, counted by bands of {@link Report#rowsPerBand} rows. Empty if there is none. */
    public List<Long> failedByBand() {
        return outcome.bands();
    }

    /** The first five different bad values, shortened. */
    public List<String> sampleValues() {
        return outcome.values().samples();
    }

    /** The ten commonest bad values among the violations that were kept: see {@link #kept}. */
    public List<ValueCount> commonestValues() {
        return outcome.values().commonest().stream().map(ValueCount::new).toList();
    }

    /** How many of its violations the run kept. */
    public long kept() {
        return outcome.values().among();
    }

    @Override
    public String toString() {
        return outcome.rule().id() + ": " + (skipped() ? "skipped" : failed() + " of " + checked() + " failed");
    }
}
