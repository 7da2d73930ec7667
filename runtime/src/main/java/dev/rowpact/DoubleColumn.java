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

    /** Such a column that is unique without exception. */
    public static final class Key<T> extends DoubleColumn<T> implements KeyColumn<T, Double> {
        Key(ColumnAccess<T> access) {
            super(access);
        }

        @Override
        public DoubleColumn<T> asColumn() {
            return this;
        }
    }
}
