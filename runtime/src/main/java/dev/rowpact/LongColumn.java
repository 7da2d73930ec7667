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

    /** Such a column that is unique without exception. */
    public static final class Key<T> extends LongColumn<T> implements KeyColumn<T, Long> {
        Key(ColumnAccess<T> access) {
            super(access);
        }

        @Override
        public LongColumn<T> asColumn() {
            return this;
        }
    }
}
