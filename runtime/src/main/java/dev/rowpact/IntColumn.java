package dev.rowpact;

/** A column of an {@code int} component. */
public class IntColumn<T> extends NumberColumn<T, Integer> {
    IntColumn(ColumnAccess<T> access) {
        super(access);
    }

    /** The value in a row, without boxing. */
    public final int getInt(T row) {
        return (int) access.getLong(row);
    }
}
