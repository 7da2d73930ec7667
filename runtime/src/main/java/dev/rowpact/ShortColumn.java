package dev.rowpact;

/** A column of a {@code short} component. */
public class ShortColumn<T> extends NumberColumn<T, Short> {
    ShortColumn(ColumnAccess<T> access) {
        super(access);
    }

    /** The value in a row, without boxing. */
    public final short getShort(T row) {
        return (short) access.getLong(row);
    }

    /** Such a column that is unique without exception. */
    public static final class Key<T> extends ShortColumn<T> implements KeyColumn<T, Short> {
        Key(ColumnAccess<T> access) {
            super(access);
        }

        @Override
        public ShortColumn<T> asColumn() {
            return this;
        }
    }
}
