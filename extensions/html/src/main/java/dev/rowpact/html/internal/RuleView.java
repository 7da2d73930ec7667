package dev.rowpact.html.internal;

import dev.rowpact.Rule;
import dev.rowpact.RuleResult;
import org.jspecify.annotations.Nullable;

/** One rule in a run. */
public record RuleView(
        Keys keys,
        Status status,
        String column,
        RuleWords words,
        long checked,
        long failed,
        @Nullable String observed) {
    static RuleView of(RuleResult result, Run run) {
        Rule rule = result.rule();
        String observed = result.observed();
        return new RuleView(
                run.keys(rule),
                Status.of(result),
                Text.column(rule.column()),
                RuleWords.of(rule),
                result.checked(),
                result.failed(),
                observed == null ? null : Text.brief(observed));
    }

    public long passed() {
        return Math.max(0, checked - failed);
    }

    public boolean hasRate() {
        return status != Status.SKIPPED && (checked > 0 || failed > 0);
    }
}
