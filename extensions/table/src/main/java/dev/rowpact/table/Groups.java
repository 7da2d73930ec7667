package dev.rowpact.table;

import dev.rowpact.Column;
import dev.rowpact.Contract;
import dev.rowpact.InvalidDataException;
import dev.rowpact.internal.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's rows by the values of some columns, in the order in which those first appear. Null is a value here. */
public final class Groups<T> {
    private final Table<T> table;
    private final List<Column<T, ?>> keys;
    private final int[] starts;
    private final int[] rows;

    Groups(Table<T> table, List<Column<T, ?>> keys) {
        KeyNumbers numbers = KeyNumbers.of(keys.stream().map(table::store).toList());
        this.table = table;
        this.keys = keys;
        this.starts = numbers.starts();
        this.rows = numbers.rowsByKey(starts);
    }

    /** The number of groups. */
    public int size() {
        return starts.length - 1;
    }

    /** The groups. */
    public Stream<Group<T>> stream() {
        return IntStream.range(0, size())
                .mapToObj(
                        group -> new Group<>(table, keys, Arrays.copyOfRange(rows, starts[group], starts[group + 1])));
    }

    /**
     * A table with one record for each group.
     *
     * @throws InvalidDataException if the records break their contract
     */
    public <R> Table<R> aggregate(Contract<R> contract, Function<? super Group<T>, ? extends R> summary) {
        return Table.of(contract, stream().map(summary), table.options());
    }

    @Override
    public String toString() {
        return Words.count(size(), "group") + " by " + keys;
    }
}
