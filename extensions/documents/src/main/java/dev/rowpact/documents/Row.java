package dev.rowpact.documents;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One row of a contract that has no record. Its values have the types of the contract's columns. */
public abstract class Row {
    /** Rows come only from their contracts, which refuse any other subclass. */
    protected Row() {}

    /** The names of the columns, in the contract's order. */
    public abstract List<String> columns();

    /** The value of the column at a position, counted from 0. */
    public abstract @Nullable Object get(int position);

    /**
     * The value of a column.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public abstract @Nullable Object get(String column);

    /**
     * The value of a column of a known type.
     *
     * @throws ClassCastException if it has another
     */
    public final <V> @Nullable V get(String column, Class<V> type) {
        return type.cast(get(column));
    }

    /** The values by their columns' names, in a new map. */
    public final Map<String, @Nullable Object> toMap() {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (String column : columns()) {
            values.put(column, get(values.size()));
        }
        return values;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Row that && toMap().equals(that.toMap());
    }

    @Override
    public final int hashCode() {
        return toMap().hashCode();
    }

    @Override
    public final String toString() {
        return toMap().toString();
    }
}
