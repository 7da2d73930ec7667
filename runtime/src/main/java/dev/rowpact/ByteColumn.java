package dev.rowpact;

/** A column of a {@code byte} component. */
public class ByteColumn<T> extends NumberColumn<T, Byte> {
    ByteColumn(ColumnAccess<T> access) {
        super(access);
    }

    /** The value in a row, without boxing. */
    public final byte getByte(T row) {
        return (byte) access.getLong(row);
    }

    /** Such a column that is unique without exception. */
    public static final class Key<T> extends ByteColumn<T> implements KeyColumn<T, Byte> {
        Key(ColumnAccess<T> access) {
            super(access);
        }

        @Override
        public ByteColumn<T> asColumn() {
            return this;
        }
    }
}
