package dev.rowpact;

/** A column of a {@code long} component. */
public class LongColumn<T> extends NumberColumn<T, Long> {
    LongColumn(ColumnAccess<T> access) {
        super(access);
    }

    /** The value in a row, without boxing. */
    public final long getLong(T row) {
        return access.getLong(row);
    }
}
