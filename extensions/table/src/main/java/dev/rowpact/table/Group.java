package dev.rowpact.table;

import dev.rowpact.Column;
import dev.rowpact.internal.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows, at least one, that share the values of the grouping columns. They keep the table's order. */
public final class Group<T> extends Tabular<T> {
    private final Table<T> whole;
    private final List<Column<T, ?>> keys;
    private final int[] rows;

    Group(Table<T> whole, List<Column<T, ?>> keys, int[] rows) {
        this.whole = whole;
        this.keys = keys;
        this.rows = rows;
    }

    @Override
    public int size() {
        return rows.length;
    }

    /**
     * The value that the rows share in a column.
     *
     * @throws IllegalArgumentException if the table was not grouped by it
     */
    @SuppressWarnings("unchecked")
    public <V> @Nullable V key(Column<T, V> column) {
        if (!keys.contains(column)) {
            throw new IllegalArgumentException("the rows are grouped by " + keys + ", not by " + column);
        }
        return (V) whole.store(column).get(rows[0]);
    }

    /** The rows as a table. */
    public Table<T> toTable() {
        return whole.gather(rows);
    }

    @Override
    public String toString() {
        return "a group of " + Words.count(size(), "row");
    }

    @Override
    Store store(Column<T, ?> column) {
        return whole.store(column).gather(rows);
    }

    @Override
    Object alignment() {
        return rows;
    }
}
