package dev.rowpact.table;

import static java.util.stream.Collectors.joining;

import dev.rowpact.Column;
import dev.rowpact.internal.model.Secrecy;
import dev.rowpact.internal.text.Words;

/** Cells as they stand in a sentence: short, without control codes, and hidden if they are sensitive. */
final class CellText {
    private CellText() {}

    static <T> String of(Table<T> table, Column<T, ?> column, int row) {
        if (column.isSensitive()) {
            return Secrecy.HIDDEN;
        }
        Store store = table.store(column);
        return store.isNull(row) ? "null" : Words.printable(store.type.show(store.type.format(store.value(row))));
    }

    static <T> String ofRow(Table<T> table, int row) {
        return table.contract().columns().stream()
                .map(column -> Words.printable(column.name()) + "=" + of(table, column, row))
                .collect(joining(", "));
    }
}
