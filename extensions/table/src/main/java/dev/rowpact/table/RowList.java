package dev.rowpact.table;

import java.util.AbstractList;
import java.util.RandomAccess;

/** A table's records, each built when it is asked for. */
final class RowList<T> extends AbstractList<T> implements RandomAccess {
    private final Table<T> table;

    RowList(Table<T> table) {
        this.table = table;
    }

    @Override
    public T get(int index) {
        return table.row(index);
    }

    @Override
    public int size() {
        return table.size();
    }
}
