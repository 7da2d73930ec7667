package dev.rowpact.documents.internal.diff;

import org.jspecify.annotations.Nullable;

/** A difference, with the reason why it breaks each side, or null where it is proved not to. The table's path is empty. */
public record Change(
        String path,
        String description,
        @Nullable String producers,
        @Nullable String consumers) {
    static Change harmless(String path, String description) {
        return new Change(path, description, null, null);
    }

    boolean breaks() {
        return producers != null || consumers != null;
    }

    /** This change with the other's reasons where it has none of its own. */
    Change alsoBreaking(Change other) {
        return new Change(
                path,
                description,
                producers != null ? producers : other.producers,
                consumers != null ? consumers : other.consumers);
    }
}
