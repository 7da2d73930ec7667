package dev.rowpact.table;

import dev.rowpact.Column;
import dev.rowpact.internal.model.Secrecy;
import dev.rowpact.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** A cell whose value differs between two tables. Its accessors give sensitive values, and its text does not. */
public final class CellDifference<T> {
    private final TablePair<T> tables;
    private final Column<T, ?> column;
    private final int leftIndex;
    private final int rightIndex;

    CellDifference(TablePair<T> tables, Column<T, ?> column, int leftIndex, int rightIndex) {
        this.tables = tables;
        this.column = column;
        this.leftIndex = leftIndex;
        this.rightIndex = rightIndex;
    }

    /** The column. */
    public Column<T, ?> column() {
        return column;
    }

    /** The index of the row in the left table, counted from 0. */
    public int leftIndex() {
        return leftIndex;
    }

    /** The index of the row in the right table, counted from 0. */
    public int rightIndex() {
        return rightIndex;
    }

    /** The row's key, or null if the tables were compared by position. */
    public @Nullable Object key() {
        Column<T, ?> key = tables.key();
        return key == null ? null : tables.left().store(key).get(leftIndex);
    }

    /** The value in the left table. */
    public @Nullable Object left() {
        return tables.left().store(column).get(leftIndex);
    }

    /** The value in the right table. */
    public @Nullable Object right() {
        return tables.right().store(column).get(rightIndex);
    }

    @Override
    public String toString() {
        return tables.place(tables.left(), leftIndex) + ": " + Words.printable(column.name()) + ": "
                + (column.isSensitive()
                        ? Secrecy.HIDDEN
                        : CellText.of(tables.left(), column, leftIndex) + " and "
                                + CellText.of(tables.right(), column, rightIndex));
    }
}
