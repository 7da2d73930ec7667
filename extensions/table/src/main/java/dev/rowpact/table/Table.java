package dev.rowpact.table;

/** An immutable table of records, stored by column, that has passed its contract. */
public final class Table<T> {
    private final Contract<T> contract;
    private final Schema schema;
    private final List<Store> stores;

    Table(Contract<T> contract, List<Store> stores) {
        this.contract = contract;
        this.schema = Bridge.get().schema(contract);
        this.stores = stores;
    }

    // To come, with these signatures: of(contract, Iterable | Stream | Source [, options]), rows(), validate(),
    // map(Contract<R>, Function<T, R>), and the package's options(), for checking what is derived from this table.

    /** The contract that the rows have passed. */
    public Contract<T> contract() {
        return contract;
    }

    /** The number of rows. */
    public int size() {
        return stores.get(0).size;
    }

    /** The record at an index, counted from 0. */
    @SuppressWarnings("unchecked")
    public T row(int index) {
        return (T) schema.binding().create(new StoredCells(stores, Objects.checkIndex(index, size())));
    }

    Schema schema() {
        return schema;
    }

    List<Store> stores() {
        return stores;
    }

    /** Throws for a column of another contract. */
    Store store(Column<T, ?> column) {
        return stores.get(Bridge.get().indexIn(schema, column));
    }

    /** These rows, in this order, unchecked. */
    Table<T> gather(int[] rows) {
        return new Table<>(contract, stores.stream().map(store -> store.gather(rows)).toList());
    }
}
