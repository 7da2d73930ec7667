package dev.rowpact.html.internal;

import dev.rowpact.RuleResult;
import dev.rowpact.Violation;
import java.util.ArrayList;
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
    private static final int ROOM_FOR_VALUES = 36;

    /** A sample has no count, which is 0 here. */
    public record BadValue(String text, long count) {}

    static Problem of(RuleResult result, Run run) {
        Stretch stretch = Stretch.of(result.failedByBand(), run.report);
        Violation first = run.firstViolationOf(result.rule());
        return new Problem(
                RuleView.of(result, run),
                stretch != null,
                where(stretch, first),
                first == null ? null : ViolationView.of(first, run),
                stretch == null || (first != null && result.failed() == 1) ? List.of() : values(result),
                result.kept(),
                run.hides(result.rule().column()),
                Advice.on(result, stretch));
    }

    private static String where(@Nullable Stretch stretch, @Nullable Violation first) {
        if (stretch == null) {
            return "the table as a whole";
        }
        return first != null && stretch.violations() == 1
                ? "in " + Text.place(first.line(), first.row())
                : stretch.describe();
    }

    /** As many as fit on a line or so. */
    private static List<BadValue> values(RuleResult result) {
        Stream<BadValue> values = result.commonestValues().isEmpty()
                ? result.sampleValues().stream().map(value -> new BadValue(Text.brief(value), 0))
                : result.commonestValues().stream()
                        .map(value -> new BadValue(Text.brief(value.value()), value.count()));
        List<BadValue> shown = new ArrayList<>();
        int length = 0;
        for (BadValue value : values.limit(MOST_VALUES).toList()) {
            if (length < ROOM_FOR_VALUES) {
                shown.add(value);
            }
            length += value.text().length();
        }
        return shown;
    }

    public boolean isCounted() {
        return values.stream().anyMatch(value -> value.count() > 1);
    }
}
