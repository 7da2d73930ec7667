package dev.rowpact.table;

import dev.rowpact.Column;
import dev.rowpact.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Two tables that are compared, and the key that pairs their rows, if there is one. */
record TablePair<T>(Table<T> left, Table<T> right, @Nullable Column<T, ?> key) {
    /** Names a row of either table by its key, or else by its number, from 1 as in reports. */
    String place(Table<T> table, int row) {
        return key == null || key.isSensitive()
                ? "row " + (row + 1)
                : Words.printable(key.name()) + " " + CellText.of(table, key, row);
    }
}
