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

    /** Such a column that is unique without exception. */
    public static final class Key<T> extends IntColumn<T> implements KeyColumn<T, Integer> {
        Key(ColumnAccess<T> access) {
            super(access);
        }

        @Override
        public IntColumn<T> asColumn() {
            return this;
        }
    }
}
