package dev.rowpact;

/** A column of a {@code float} component. */
public class FloatColumn<T> extends NumberColumn<T, Float> {
    FloatColumn(ColumnAccess<T> access) {
        super(access);
    }

    /** The value in a row, without boxing. */
    public final float getFloat(T row) {
        return (float) access.getDouble(row);
    }

    /** Such a column that is unique without exception. */
    public static final class Key<T> extends FloatColumn<T> implements KeyColumn<T, Float> {
        Key(ColumnAccess<T> access) {
            super(access);
        }

        @Override
        public FloatColumn<T> asColumn() {
            return this;
        }
    }
}
