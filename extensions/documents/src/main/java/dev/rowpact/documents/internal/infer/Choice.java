package dev.rowpact.documents.internal.infer;

import org.jspecify.annotations.Nullable;

/**
 * A type for a column of single values.
 *
 * @param doubt what the data left open, which the user must hear of, or empty
 */
record Choice(Class<?> type, @Nullable String format, String reason, String doubt) {
    Choice(Class<?> type, @Nullable String format, String reason) {
        this(type, format, reason, "");
    }

    static Choice text(String reason) {
        return new Choice(String.class, null, reason);
    }

    static Choice textInDoubt(String doubt) {
        return new Choice(String.class, null, "its values can be read in more than one way", doubt);
    }
}
