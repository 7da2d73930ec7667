package dev.rowpact.internal.report;

import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * One violation. Row and line are 0 where there is none.
 *
 * @param typedValues for a rule on columns without a type, the row's values in them as a JSON array
 */
public record Finding(
        long row,
        long line,
        RuleInfo rule,
        @Nullable String column,
        @Nullable String value,
        String message,
        @Nullable String typedValues) {
    private static final int LONGEST_MESSAGE = 1000;

    /** Built-in messages shorten their values, but a user's code may quote a whole cell. */
    public Finding {
        message = Words.shortened(message, LONGEST_MESSAGE);
    }

    public Finding(
            long row, long line, RuleInfo rule, @Nullable String column, @Nullable String value, String message) {
        this(row, line, rule, column, value, message, null);
    }

    public Finding at(long otherRow, long otherLine) {
        return new Finding(otherRow, otherLine, rule, column, value, message, typedValues);
    }
}
