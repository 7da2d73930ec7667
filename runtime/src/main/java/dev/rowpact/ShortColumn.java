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
}
