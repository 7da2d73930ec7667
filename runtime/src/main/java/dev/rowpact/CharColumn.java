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

    /** Such a column that is unique without exception. */
    public static final class Key<T> extends CharColumn<T> implements KeyColumn<T, Character> {
        Key(ColumnAccess<T> access) {
            super(access);
        }

        @Override
        public CharColumn<T> asColumn() {
            return this;
        }
    }
}
