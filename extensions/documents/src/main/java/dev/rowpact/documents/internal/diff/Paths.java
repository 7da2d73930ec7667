package dev.rowpact.documents.internal.diff;

import dev.rowpact.internal.model.BoundColumn;

/** Names the columns of a table or of nested content: {@code price}, {@code lines[].price}, {@code scores[].key}. */
record Paths(String table, boolean ofElements) {
    String of(BoundColumn column) {
        if (ofElements) {
            return table + (column.index() == 0 ? "[]" : "[].key");
        }
        return table.isEmpty() ? column.name() : table + "." + column.name();
    }
}
