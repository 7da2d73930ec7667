package dev.rowpact.html.internal;

import dev.rowpact.Violation;
import dev.rowpact.annotations.Severity;
import org.jspecify.annotations.Nullable;

/** One violation. */
public record ViolationView(
        Keys keys,
        String place,
        String column,
        String rule,
        boolean warns,
        @Nullable String value,
        boolean hidden,
        String message) {
    static ViolationView of(Violation violation, Run run) {
        String value = violation.value();
        return new ViolationView(
                run.keys(violation.ruleId(), violation.column()),
                Text.place(violation.line(), violation.row()),
                Text.column(violation.column()),
                Text.brief(violation.rule()),
                violation.severity() == Severity.WARNING,
                value == null ? null : Text.brief(value),
                run.hides(run.columnOf(violation)),
                Text.line(violation.message()));
    }
}
