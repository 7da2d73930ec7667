package dev.rowpact.spi;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** One row's values by column position, from which generated code builds a record or calls a check. */
public interface Cells {
    /** The value, boxed if need be, or null. */
    @Nullable
    Object get(int column);

    /** The value of an integer or character column that is not null. */
    default long getLong(int column) {
        Object value = requireNonNull(get(column));
        return value instanceof Character character ? character : ((Number) value).longValue();
    }

    /** The value of a floating column that is not null. */
    default double getDouble(int column) {
        return ((Number) requireNonNull(get(column))).doubleValue();
    }
}
