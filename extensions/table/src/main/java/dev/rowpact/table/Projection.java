package dev.rowpact.table;

import dev.rowpact.ByteColumn;
import dev.rowpact.Column;
import dev.rowpact.Contract;
import dev.rowpact.IntColumn;
import dev.rowpact.InvalidDataException;
import dev.rowpact.ShortColumn;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.types.NestedType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table of records {@code R} that is being derived, column by column, from one of records {@code T}. Each column comes
 * from a {@code with}, or else from the column of the same component name and type. It is immutable.
 */
public final class Projection<T, R> {
    private final Table<T> from;
    private final Contract<R> contract;
    private final Schema schema;
    private final Map<Integer, Store> given;

    Projection(Table<T> from, Contract<R> contract, Map<Integer, Store> given) {
        this.from = from;
        this.contract = contract;
        this.schema = Bridge.get().schema(contract);
        this.given = given;
    }

    /** Takes a column from a series of the first table. */
    public <V> Projection<T, R> with(Column<R, V> column, Series<V> values) {
        return giving(column, Replacements.of(from, bound(column), values));
    }

    /** Takes a column from longs, which must fit. */
    public Projection<T, R> with(IntColumn<R> column, NumberSeries<Long> values) {
        return giving(column, Replacements.of(from, bound(column), values));
    }

    /** Takes a column from longs, which must fit. */
    public Projection<T, R> with(ShortColumn<R> column, NumberSeries<Long> values) {
        return giving(column, Replacements.of(from, bound(column), values));
    }

    /** Takes a column from longs, which must fit. */
    public Projection<T, R> with(ByteColumn<R> column, NumberSeries<Long> values) {
        return giving(column, Replacements.of(from, bound(column), values));
    }

    /** Computes a column from each record of the first table. */
    public <V> Projection<T, R> with(Column<R, V> column, Function<? super T, ? extends @Nullable V> value) {
        return giving(column, Replacements.of(from, bound(column), value));
    }

    /**
     * The table, checked by its contract.
     *
     * @throws InvalidDataException if it breaks that
     * @throws IllegalArgumentException if nothing gives values to a column that may not be absent
     */
    public Table<R> toTable() {
        List<Store> stores = new ArrayList<>();
        Set<Integer> absent = new HashSet<>();
        for (BoundColumn column : schema.columns()) {
            Store store = given.containsKey(column.index()) ? given.get(column.index()) : namesake(column);
            if (store == null && column.defaultValue() == null) {
                absent.add(column.index());
            }
            stores.add(
                    store != null ? store : StoreBuilder.of(column.type(), from.size(), row -> column.defaultValue()));
        }
        return Rechecking.whole(new Table<>(contract, List.copyOf(stores), new Origin(from.options(), absent)));
    }

    /** Null if the column is absent, and may be. */
    private @Nullable Store namesake(BoundColumn column) {
        String component = column.spec().component();
        for (BoundColumn other : from.schema().columns()) {
            if (other.spec().component().equals(component)) {
                if (!haveOneType(column.spec(), other.spec())) {
                    throw unfilled(
                            column, "has another type than the " + other.type().name() + " in ");
                }
                boolean staysAbsent =
                        column.spec().mayBeAbsent() && from.origin().absent().contains(other.index());
                return staysAbsent ? null : Replacements.fitted(from.stores().get(other.index()), column);
            }
        }
        if (!column.spec().mayBeAbsent()) {
            throw unfilled(column, "is no column of ");
        }
        return null;
    }

    private static boolean haveOneType(ColumnSpec a, ColumnSpec b) {
        if (a.type() instanceof NestedType first && b.type() instanceof NestedType second) {
            return first.kind() == second.kind()
                    && (first.kind() != NestedType.Kind.RECORD || first.contract() == second.contract())
                    && IntStream.range(0, first.parts().size())
                            .allMatch(part -> haveOneType(
                                    first.parts().get(part), second.parts().get(part)));
        }
        return a.type().isSameAs(b.type()) && a.type().name().equals(b.type().name());
    }

    private IllegalArgumentException unfilled(BoundColumn column, String complaint) {
        return new IllegalArgumentException(contract.columns().get(column.index()) + " " + complaint
                + from.contract().name() + "; give its values with derive(...).with(...)");
    }

    private BoundColumn bound(Column<R, ?> column) {
        return schema.columns().get(Bridge.get().indexIn(schema, column));
    }

    private Projection<T, R> giving(Column<R, ?> column, Store values) {
        Map<Integer, Store> all = new HashMap<>(given);
        all.put(bound(column).index(), values);
        return new Projection<>(from, contract, all);
    }
}
