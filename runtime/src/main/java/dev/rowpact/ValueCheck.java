package dev.rowpact;

import org.jspecify.annotations.Nullable;

/** Your own test of single values, for an annotation with {@code @CheckedBy}. One instance serves all threads. */
@FunctionalInterface
public interface ValueCheck<V> {
    /** Whether a value, which is never null, passes. What this throws becomes a violation. */
    boolean test(V value) throws Exception;

    /** The words that follow a failing value in its message, such as {@code is odd}, or null for the usual ones. */
    default @Nullable String complaint(V value) {
        return null;
    }
}
