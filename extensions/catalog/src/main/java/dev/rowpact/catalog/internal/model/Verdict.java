package dev.rowpact.catalog.internal.model;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a run ended. Only {@code VALID} says that the hashed bytes, as they are, were all checked and passed. */
public enum Verdict {
    VALID,
    INVALID,
    /** No rule failed, but rows or columns were left out. */
    INCOMPLETE,
    /** Valid once cells had been corrected. */
    CORRECTED,
    UNREADABLE;

    @JsonValue
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Verdict of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }
}
