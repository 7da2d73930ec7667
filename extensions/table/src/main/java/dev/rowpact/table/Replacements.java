package dev.rowpact.table;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.ValueType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the store for a column out of values that belong to the rows of a table. */
final class Replacements {
    private Replacements() {}

    static Store of(Table<?> table, BoundColumn column, Series<?> values) {
        return fitted(values.alignedWith(table.alignment()), column);
    }

    static <T> Store of(Table<T> table, BoundColumn column, Function<? super T, ? extends @Nullable Object> value) {
        return StoreBuilder.of(column.type(), table.size(), row -> value.apply(table.row(row)));
    }

    /** Each contract has its own instance of an enum's, a user's or a nested type. */
    static Store fitted(Store store, BoundColumn column) {
        ValueType type = column.type();
        if (type instanceof NumberType) {
            return Arithmetic.convert(store, type);
        }
        return store.type == type ? store : StoreBuilder.of(type, store.size, store::get);
    }

    /** The table with one column replaced and checked. */
    static <T> Table<T> replace(Table<T> table, BoundColumn column, Store values) {
        List<Store> stores = new ArrayList<>(table.stores());
        stores.set(column.index(), values);
        Set<Integer> absent = new HashSet<>(table.origin().absent());
        absent.remove(column.index());
        Origin origin = new Origin(table.options(), absent);
        return Rechecking.column(
                new Table<>(table.contract(), List.copyOf(stores), origin, table.alignment()), column.index());
    }
}
