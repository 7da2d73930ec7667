package dev.rowpact.internal.report;

import dev.rowpact.internal.model.RuleInfo;
import org.jspecify.annotations.Nullable;

/** One violation. Row and line are 0 where there is none. */
public record Finding(
        long row,
        long line,
        RuleInfo rule,
        @Nullable String column,
        @Nullable String value,
        String message) {
    public Finding at(long otherRow, long otherLine) {
        return new Finding(otherRow, otherLine, rule, column, value, message);
    }
}
