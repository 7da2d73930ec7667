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
}
