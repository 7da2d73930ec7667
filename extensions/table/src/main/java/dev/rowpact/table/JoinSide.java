package dev.rowpact.table;

import dev.rowpact.Column;
import dev.rowpact.KeyColumn;
import java.lang.invoke.MethodType;

/** A table's column, with its values numbered for matching. */
record JoinSide<T>(Table<T> table, Column<T, ?> column, Store store, KeyNumbers keys) {
    static <T> JoinSide<T> many(Table<T> table, Column<T, ?> column) {
        Store store = table.store(column);
        return new JoinSide<>(table, column, store, store.keys());
    }

    /** A user's own values may have changed since the table was checked, and counting them again costs nothing. */
    static <T> JoinSide<T> one(Table<T> table, KeyColumn<T, ?> key) {
        JoinSide<T> side = many(table, key.asColumn());
        side.requireUnique();
        return side;
    }

    void requireSameType(JoinSide<?> other) {
        if (boxed(column.type()) != boxed(other.column.type())) {
            throw new IllegalArgumentException(column + " (" + column.typeName() + ") and " + other.column + " ("
                    + other.column.typeName() + ") have different types");
        }
    }

    private void requireUnique() {
        int nulls = store.nulls.cardinality();
        if (keys.count - Math.min(1, nulls) == store.size - nulls) {
            return;
        }
        int[] firstRows = keys.firstRows();
        for (int row = 0; row < store.size; row++) {
            int first = firstRows[keys.ofRow[row]];
            if (first != row && !store.isNull(row)) {
                throw new IllegalArgumentException(
                        column + " is a key, but rows " + (first + 1) + " and " + (row + 1) + " have the same value");
            }
        }
    }

    private static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }
}
