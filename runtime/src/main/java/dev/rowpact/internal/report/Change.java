package dev.rowpact.internal.report;

import dev.rowpact.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** One correction. The line is 0 where there is none, and the values are null where they are hidden. */
public record Change(
        long row,
        long line,
        String column,
        @Nullable String oldValue,
        @Nullable String newValue,
        String ruleId) {
    public String describe() {
        return (oldValue == null || newValue == null
                        ? "corrected a hidden value"
                        : "corrected " + Words.quoted(oldValue) + " to " + Words.quoted(newValue))
                + " for " + ruleId;
    }
}
