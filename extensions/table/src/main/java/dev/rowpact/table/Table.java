package dev.rowpact.table;

import static java.util.Objects.requireNonNull;

import dev.rowpact.ByteColumn;
import dev.rowpact.Column;
import dev.rowpact.Contract;
import dev.rowpact.IntColumn;
import dev.rowpact.InvalidDataException;
import dev.rowpact.KeyColumn;
import dev.rowpact.Report;
import dev.rowpact.ShortColumn;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.engine.Run;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.records.RecordFeed;
import dev.rowpact.internal.split.ValueWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table of records {@code T}, stored by column, that has passed its contract. Any number of threads may use
 * it at once.
 *
 * <pre>{@code
 * Table<Sale> sales = Table.of(SaleContract.INSTANCE, Source.of(path));
 * double mean = sales.filter(SaleContract.AMOUNT.gt(3)).column(SaleContract.AMOUNT).mean();
 * }</pre>
 *
 * <p>Filtering and sorting keep the cell rules, row rules and keys. They can break rules on order, shares and statistics,
 * which {@link #validate()} checks again. Whatever makes new values is checked at once, and throws {@link
 * InvalidDataException} with the whole report.
 */
public final class Table<T> extends Tabular<T> implements Iterable<T> {
    private final Contract<T> contract;
    private final Schema schema;
    private final List<Store> stores;
    private final Origin origin;
    private final Object alignment;

    Table(Contract<T> contract, List<Store> stores, Origin origin) {
        this(contract, stores, origin, new Object());
    }

    Table(Contract<T> contract, List<Store> stores, Origin origin, Object alignment) {
        this.contract = contract;
        this.schema = Bridge.get().schema(contract);
        this.stores = stores;
        this.origin = origin;
        this.alignment = alignment;
    }

    /** Reads and checks a source. Rows that only a warning or {@code mostly} objects to are kept. */
    public static <T> Table<T> of(Contract<T> contract, Source source) {
        return of(contract, source, ValidationOptions.defaults());
    }

    /**
     * Reads and checks a source. The vocabularies, clock, threads and memory budget also serve later checks.
     *
     * @throws IllegalArgumentException if the options leave columns or rows unchecked
     */
    public static <T> Table<T> of(Contract<T> contract, Source source, ValidationOptions options) {
        Schema schema = Bridge.get().schema(contract);
        Table<T> table = Loading.of(schema, Bridge.get().start(contract, source, options))
                .toTable(contract, options);
        return schema.spec().explicitConstructor() ? Rechecking.whole(table) : table;
    }

    /** Checks records and copies their values. */
    public static <T> Table<T> of(Contract<T> contract, Iterable<? extends T> rows) {
        return of(contract, rows, ValidationOptions.defaults());
    }

    /** Checks records and copies their values. */
    public static <T> Table<T> of(Contract<T> contract, Iterable<? extends T> rows, ValidationOptions options) {
        return of(contract, rows.iterator(), options);
    }

    /** Checks a stream of records, copies their values and closes it. */
    public static <T> Table<T> of(Contract<T> contract, Stream<? extends T> rows) {
        return of(contract, rows, ValidationOptions.defaults());
    }

    /** Checks a stream of records, copies their values and closes it. */
    public static <T> Table<T> of(Contract<T> contract, Stream<? extends T> rows, ValidationOptions options) {
        try (rows) {
            return of(contract, rows.iterator(), options);
        }
    }

    private static <T> Table<T> of(Contract<T> contract, Iterator<? extends T> rows, ValidationOptions options) {
        Run run = Bridge.get().start(contract, new RecordFeed(rows), options, true);
        return Loading.of(Bridge.get().schema(contract), run).toTable(contract, options);
    }

    /** The contract that the rows have passed. */
    public Contract<T> contract() {
        return contract;
    }

    @Override
    public int size() {
        return stores.get(0).size;
    }

    /** Whether there are no rows. */
    public boolean isEmpty() {
        return size() == 0;
    }

    /** The record at an index, counted from 0. */
    @SuppressWarnings("unchecked")
    public T row(int index) {
        return (T) schema.binding().create(new StoredCells(stores, Objects.checkIndex(index, size())));
    }

    /** The records, in a list that cannot be changed and builds each when it is asked for. */
    public List<T> rows() {
        return new RowList<>(this);
    }

    /** The records. */
    public Stream<T> stream() {
        return rows().stream();
    }

    @Override
    public Iterator<T> iterator() {
        return rows().iterator();
    }

    /** At most so many of the first rows. */
    public Table<T> head(int rows) {
        if (rows < 0) {
            throw new IllegalArgumentException("the number of rows must be at least 0, not " + rows);
        }
        return rows >= size() ? this : gather(IntStream.range(0, rows).toArray());
    }

    /** The rows that pass. Columns' predicates, and what their own methods combine, build no records. */
    public Table<T> filter(Predicate<? super T> predicate) {
        return gather(Filtering.indexes(Filtering.matching(this, requireNonNull(predicate))));
    }

    /** The rows that a mask of this table chooses. */
    public Table<T> filter(Mask mask) {
        Mask.requireAligned(alignment, mask.alignment);
        return gather(Filtering.indexes(mask.chosen));
    }

    /** The rows that pass, as a mask. */
    public Mask mask(Predicate<? super T> predicate) {
        return new Mask(Filtering.matching(this, requireNonNull(predicate)), size(), alignment);
    }

    /** The rows in an order, with ties as they were. Columns' comparators, alone or chained, build no records. */
    public Table<T> sort(Comparator<? super T> order) {
        return gather(Sorting.order(this, requireNonNull(order)));
    }

    /** The first row for each combination of values in these columns, or in all if none is given. Null equals null. */
    @SafeVarargs
    public final Table<T> distinct(Column<T, ?>... columns) {
        List<Store> keys = new ArrayList<>();
        for (Column<T, ?> column : columns) {
            keys.add(store(column));
        }
        return gather(KeyNumbers.of(keys.isEmpty() ? stores : keys).firstRows());
    }

    /** The rows in groups, by the values of one or more columns. */
    @SafeVarargs
    public final Groups<T> groupBy(Column<T, ?> first, Column<T, ?>... more) {
        List<Column<T, ?>> keys = new ArrayList<>(List.of(first));
        for (Column<T, ?> column : more) {
            keys.add(column);
        }
        return new Groups<>(this, keys);
    }

    /** Replaces a column with a series of this table, and checks the rules that read the column. */
    public <V> Table<T> with(Column<T, V> column, Series<V> values) {
        return replace(column, values);
    }

    /** Replaces a column with longs, which must fit, and checks the rules that read the column. */
    public Table<T> with(IntColumn<T> column, NumberSeries<Long> values) {
        return replace(column, values);
    }

    /** Replaces a column with longs, which must fit, and checks the rules that read the column. */
    public Table<T> with(ShortColumn<T> column, NumberSeries<Long> values) {
        return replace(column, values);
    }

    /** Replaces a column with longs, which must fit, and checks the rules that read the column. */
    public Table<T> with(ByteColumn<T> column, NumberSeries<Long> values) {
        return replace(column, values);
    }

    /** Replaces a column with a value computed from each record, and checks the rules that read the column. */
    public <V> Table<T> with(Column<T, V> column, Function<? super T, ? extends @Nullable V> value) {
        return Replacements.replace(this, bound(column), Replacements.of(this, bound(column), value));
    }

    /**
     * The columns that another contract has too, by component name and type, checked by that contract.
     *
     * @throws IllegalArgumentException if it needs a column that is not here
     */
    public <R> Table<R> select(Contract<R> other) {
        return derive(other).toTable();
    }

    /** Starts a table of another contract, from columns of this one and columns that are computed. */
    public <R> Projection<T, R> derive(Contract<R> other) {
        return new Projection<>(this, other, Map.of());
    }

    /** Turns each record into one of another contract, and checks those. */
    public <R> Table<R> map(Contract<R> other, Function<? super T, ? extends R> mapper) {
        return of(other, stream().map(mapper), options());
    }

    /** Checks every rule again, those on order and statistics among them. */
    public Report validate() {
        return validate(options());
    }

    /** Checks every rule again, with these options in place of those that the table was read with. */
    public Report validate(ValidationOptions options) {
        return Rechecking.report(this, options, true);
    }

    /** The statistics of each column as text, laid out as in a report. */
    public String describe() {
        Report report = Rechecking.report(this, options().withStatistics(true).withKeep(0), false);
        return Preview.statistics(Bridge.get().outcome(report));
    }

    /**
     * Writes the rows, sensitive values too, in the format that the file's name ends with: csv, tsv or jsonl, with or
     * without gz, or parquet if its module is there. The file is replaced only once the new one is whole.
     *
     * @throws java.io.UncheckedIOException if it cannot be written
     */
    public void write(Path file) {
        List<BoundColumn> present = schema.columns().stream()
                .filter(column -> !origin.absent().contains(column.index()))
                .toList();
        ValueWriter.writeAll(
                file, present.isEmpty() ? schema.columns() : present, size(), row -> new WrittenRow(stores, row));
    }

    /** The size and the first rows, without sensitive values or control codes. */
    @Override
    public String toString() {
        return Preview.of(this);
    }

    /** Each row with the row of another table that has the same key. Null matches nothing. */
    public <R, V> Joined<T, R> joinOneToOne(Table<R> other, KeyColumn<T, V> key, KeyColumn<R, V> otherKey) {
        return Joined.inner(JoinSide.one(this, key), JoinSide.one(other, otherKey));
    }

    /** As {@link #joinOneToOne}, but a row without a match is kept. */
    public <R, V> Joined<T, Optional<R>> leftJoinOneToOne(
            Table<R> other, KeyColumn<T, V> key, KeyColumn<R, V> otherKey) {
        return Joined.left(JoinSide.one(this, key), JoinSide.one(other, otherKey));
    }

    /** Each row with the row of another table whose key is its value. Null matches nothing. */
    public <R, V> Joined<T, R> joinManyToOne(Table<R> other, Column<T, V> column, KeyColumn<R, V> otherKey) {
        return Joined.inner(JoinSide.many(this, column), JoinSide.one(other, otherKey));
    }

    /** As {@link #joinManyToOne}, but a row without a match is kept. */
    public <R, V> Joined<T, Optional<R>> leftJoinManyToOne(
            Table<R> other, Column<T, V> column, KeyColumn<R, V> otherKey) {
        return Joined.left(JoinSide.many(this, column), JoinSide.one(other, otherKey));
    }

    /** Each row with every row of another table whose value is its key. Null matches nothing. */
    public <R, V> Joined<T, R> joinOneToMany(Table<R> other, KeyColumn<T, V> key, Column<R, V> otherColumn) {
        return Joined.inner(JoinSide.one(this, key), JoinSide.many(other, otherColumn));
    }

    /** As {@link #joinOneToMany}, but a row without a match is kept. */
    public <R, V> Joined<T, Optional<R>> leftJoinOneToMany(
            Table<R> other, KeyColumn<T, V> key, Column<R, V> otherColumn) {
        return Joined.left(JoinSide.one(this, key), JoinSide.many(other, otherColumn));
    }

    /** Each row with every row of another table that has the same value, which can multiply rows. Null matches nothing. */
    public <R, V> Joined<T, R> joinManyToMany(Table<R> other, Column<T, V> column, Column<R, V> otherColumn) {
        return Joined.inner(JoinSide.many(this, column), JoinSide.many(other, otherColumn));
    }

    /** As {@link #joinManyToMany}, but a row without a match is kept. */
    public <R, V> Joined<T, Optional<R>> leftJoinManyToMany(
            Table<R> other, Column<T, V> column, Column<R, V> otherColumn) {
        return Joined.left(JoinSide.many(this, column), JoinSide.many(other, otherColumn));
    }

    /** How another table differs from this one, with rows paired by position. */
    public Differences<T> compare(Table<T> other) {
        return compare(other, Tolerance.exact());
    }

    /** How another table differs from this one by more than a tolerance, with rows paired by position. */
    public Differences<T> compare(Table<T> other, Tolerance tolerance) {
        return Differences.byPosition(this, other, tolerance);
    }

    /** How another table differs from this one, with rows paired by a key. A row with a null key has no partner. */
    public Differences<T> compareByKey(Table<T> other, KeyColumn<T, ?> key) {
        return compareByKey(other, key, Tolerance.exact());
    }

    /** How another table differs from this one by more than a tolerance, with rows paired by exactly equal keys. */
    public Differences<T> compareByKey(Table<T> other, KeyColumn<T, ?> key, Tolerance tolerance) {
        return Differences.byKey(this, other, key, tolerance);
    }

    private Table<T> replace(Column<T, ?> column, Series<?> values) {
        return Replacements.replace(this, bound(column), Replacements.of(this, bound(column), values));
    }

    private BoundColumn bound(Column<T, ?> column) {
        return schema.columns().get(Bridge.get().indexIn(schema, column));
    }

    Origin origin() {
        return origin;
    }

    /** For checking what is derived from this table. */
    ValidationOptions options() {
        return origin.options();
    }

    @Override
    Object alignment() {
        return alignment;
    }

    Schema schema() {
        return schema;
    }

    List<Store> stores() {
        return stores;
    }

    @Override
    Store store(Column<T, ?> column) {
        return stores.get(Bridge.get().indexIn(schema, column));
    }

    /** These rows, in this order, unchecked. */
    Table<T> gather(int[] rows) {
        return new Table<>(
                contract, stores.stream().map(store -> store.gather(rows)).toList(), origin);
    }
}
