package dev.rowpact.internal.arrays;

import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;

/** Named columns of one length. */
public record ArrayTable(List<String> names, List<ArrayColumn> columns) {
    public ArrayTable with(String name, ArrayColumn column) {
        if (names.contains(name)) {
            throw new IllegalArgumentException("there is a column " + Words.quoted(name) + " already");
        }
        if (!columns.isEmpty() && column.size() != rows()) {
            throw new IllegalArgumentException(unequal(name, column));
        }
        return new ArrayTable(plus(names, name), plus(columns, column));
    }

    int rows() {
        return columns.get(0).size();
    }

    /** The table as one run reads it. A list may have changed its length since it was added. */
    ArrayTable forRun() throws IOException {
        if (columns.isEmpty()) {
            throw new IOException("there are no columns");
        }
        List<ArrayColumn> indexed = new ArrayList<>();
        for (ArrayColumn column : columns) {
            if (column.size() != rows()) {
                throw new IOException(unequal(names.get(indexed.size()), column));
            }
            indexed.add(
                    column instanceof ArrayColumn.Values values && !(values.list() instanceof RandomAccess)
                            ? new ArrayColumn.Values(new ArrayList<>(values.list()))
                            : column);
        }
        return new ArrayTable(names, indexed);
    }

    private String unequal(String name, ArrayColumn column) {
        return "the column " + Words.quoted(name) + " has " + Words.count(column.size(), "value") + ", but "
                + Words.quoted(names.get(0)) + " has " + Words.number(rows());
    }

    private static <E> List<E> plus(List<E> some, E more) {
        List<E> all = new ArrayList<>(some);
        all.add(more);
        return all;
    }
}
