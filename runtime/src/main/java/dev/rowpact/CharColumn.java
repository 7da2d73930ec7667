package dev.rowpact;

/** A column of a {@code char} component. */
public class CharColumn<T> extends OrderedColumn<T, Character> {
    CharColumn(ColumnAccess<T> access) {
        super(access);
    }

    /** The value in a row, without boxing. */
    public final char getChar(T row) {
        return (char) access.getLong(row);
    }
}
