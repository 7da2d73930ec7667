package dev.rowpact.internal.model;

import dev.rowpact.internal.spelling.Cast;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a column's cells are read. Null tokens are null where the defaults apply. */
public record Reading(
        boolean mayBeAbsent,
        @Nullable String defaultText,
        @Nullable String format,
        @Nullable List<String> nullTokens,
        @Nullable Gathering gathering,
        boolean sensitive,
        @Nullable Cast cast) {
    /** Our own way of reading. */
    public Reading(
            boolean mayBeAbsent,
            @Nullable String defaultText,
            @Nullable String format,
            @Nullable List<String> nullTokens,
            @Nullable Gathering gathering,
            boolean sensitive) {
        this(mayBeAbsent, defaultText, format, nullTokens, gathering, sensitive, null);
    }
}
