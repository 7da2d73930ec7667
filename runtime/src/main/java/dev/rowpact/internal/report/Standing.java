package dev.rowpact.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a rule's counts mean for the verdict, the worst first. */
enum Standing {
    FAILED(Ink.RED),
    TOLERATED(Ink.YELLOW),
    WARNING(Ink.YELLOW),
    SKIPPED(Ink.FAINT),
    PASSED(Ink.GREEN);

    final Ink ink;

    Standing(Ink ink) {
        this.ink = ink;
    }

    static Standing of(RuleOutcome rule) {
        if (rule.failed() == 0) {
            return rule.skipped() ? SKIPPED : PASSED;
        }
        if (rule.passed()) {
            return TOLERATED;
        }
        return rule.rule().isError() ? FAILED : WARNING;
    }

    /** By standing, then by the number of violations, and else as declared. */
    static List<RuleOutcome> worstFirst(List<RuleOutcome> rules) {
        List<RuleOutcome> sorted = new ArrayList<>(rules);
        sorted.sort((one, other) ->
                of(one) != of(other) ? of(one).compareTo(of(other)) : Long.compare(other.failed(), one.failed()));
        return sorted;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
