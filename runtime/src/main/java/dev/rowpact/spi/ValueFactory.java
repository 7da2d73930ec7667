package dev.rowpact.spi;

import org.jspecify.annotations.Nullable;

/** The static factory of a user's value type. */
@FunctionalInterface
public interface ValueFactory<V> {
    /** The value for a cell's text. Throwing, or returning null, refuses the cell. */
    @Nullable
    V from(String text) throws Throwable;
}
