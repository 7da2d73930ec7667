package dev.rowpact.html.internal;

import dev.rowpact.RuleResult;
import dev.rowpact.Violation;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rule that was violated: what is wrong, where, and what to do. The values' counts are among the kept violations. */
public record Problem(
        RuleView rule,
        boolean ofRows,
        String where,
        @Nullable ViolationView example,
        List<BadValue> values,
        long among,
        boolean hidden,
        String advice) {
    private static final int MOST_VALUES = 5;

    /** A sample has no count, which is 0 here. */
    public record BadValue(String text, long count) {}

    static Problem of(RuleResult result, Run run) {
        Stretch stretch = Stretch.of(result.failedByBand(), run.report);
        Violation first = run.firstViolationOf(result.rule());
        return new Problem(
                RuleView.of(result, run),
                stretch != null,
                stretch == null ? "the table as a whole" : stretch.describe(),
                first == null ? null : ViolationView.of(first, run),
                stretch == null ? List.of() : values(result),
                result.kept(),
                run.hides(result.rule().column()),
                Advice.on(result, stretch));
    }

    private static List<BadValue> values(RuleResult result) {
        Stream<BadValue> values = result.commonestValues().isEmpty()
                ? result.sampleValues().stream().map(value -> new BadValue(Text.brief(value), 0))
                : result.commonestValues().stream()
                        .map(value -> new BadValue(Text.brief(value.value()), value.count()));
        return values.limit(MOST_VALUES).toList();
    }

    public boolean isCounted() {
        return values.stream().anyMatch(value -> value.count() > 1);
    }
}
