package dev.rowpact;

/** A column of a {@code double} component. */
public class DoubleColumn<T> extends NumberColumn<T, Double> {
    DoubleColumn(ColumnAccess<T> access) {
        super(access);
    }

    /** The value in a row, without boxing. */
    public final double getDouble(T row) {
        return access.getDouble(row);
    }
}
