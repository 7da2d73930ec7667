package dev.rowpact.table;

import static dev.rowpact.table.KeyLookup.NONE;

import dev.rowpact.Contract;
import dev.rowpact.ValidationOptions;
import dev.rowpact.internal.text.Words;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The result of a join: an immutable table of pairs, in the order of the left rows and then of the right ones. In a left
 * join {@code R} is an {@code Optional}. It holds two row indexes for each pair, and builds records when they are asked for.
 */
public final class Joined<L, R> implements Iterable<Pair<L, R>> {
    private static final int SHOWN_PAIRS = 10;

    private final Table<L> left;
    private final Table<?> right;
    private final IntFunction<R> rightRow;
    private final Matches matches;

    private Joined(Table<L> left, Table<?> right, IntFunction<R> rightRow, Matches matches) {
        this.left = left;
        this.right = right;
        this.rightRow = rightRow;
        this.matches = matches;
    }

    static <L, R> Joined<L, R> inner(JoinSide<L> left, JoinSide<R> right) {
        Table<R> table = right.table();
        return new Joined<>(left.table(), table, table::row, Matches.of(left, right, false));
    }

    static <L, R> Joined<L, Optional<R>> left(JoinSide<L> left, JoinSide<R> right) {
        Table<R> table = right.table();
        return new Joined<>(
                left.table(),
                table,
                row -> row == NONE ? Optional.empty() : Optional.of(table.row(row)),
                Matches.of(left, right, true));
    }

    /** The number of pairs. */
    public int size() {
        return matches.size();
    }

    /** Whether there are no pairs. */
    public boolean isEmpty() {
        return size() == 0;
    }

    /** The pair at an index, counted from 0. */
    public Pair<L, R> row(int index) {
        return new Pair<>(leftAt(Objects.checkIndex(index, size())), rightAt(index));
    }

    /** The pairs, as a list that cannot be changed and builds each when it is read. */
    public List<Pair<L, R>> rows() {
        return new LazyList<>(size(), this::row);
    }

    /** The pairs. */
    public Stream<Pair<L, R>> stream() {
        return rows().stream();
    }

    @Override
    public Iterator<Pair<L, R>> iterator() {
        return rows().iterator();
    }

    /** The pairs that pass a test. */
    public Joined<L, R> filter(BiPredicate<? super L, ? super R> test) {
        int[] kept = IntStream.range(0, size())
                .filter(pair -> test.test(leftAt(pair), rightAt(pair)))
                .toArray();
        return new Joined<>(left, right, rightRow, matches.gather(kept));
    }

    /**
     * A table with a record for each pair, checked with the options that the left table keeps.
     *
     * @throws dev.rowpact.InvalidDataException if the records break their contract
     */
    public <U> Table<U> map(Contract<U> contract, BiFunction<? super L, ? super R, ? extends U> mapping) {
        return map(contract, mapping, left.options());
    }

    /**
     * A table with a record for each pair, checked with these options.
     *
     * @throws dev.rowpact.InvalidDataException if the records break their contract
     */
    public <U> Table<U> map(
            Contract<U> contract, BiFunction<? super L, ? super R, ? extends U> mapping, ValidationOptions options) {
        return Table.of(contract, new LazyList<U>(size(), pair -> mapping.apply(leftAt(pair), rightAt(pair))), options);
    }

    /** The first pairs, without sensitive values. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(
                left.contract().name() + " with " + right.contract().name() + ": " + Words.count(size(), "pair"));
        for (int pair = 0; pair < Math.min(size(), SHOWN_PAIRS); pair++) {
            text.append('\n').append(CellText.ofRow(left, matches.left[pair])).append(" | ");
            text.append(matches.right[pair] == NONE ? "no match" : CellText.ofRow(right, matches.right[pair]));
        }
        return size() > SHOWN_PAIRS ? text + "\nand " + Words.number(size() - SHOWN_PAIRS) + " more" : text.toString();
    }

    private L leftAt(int pair) {
        return left.row(matches.left[pair]);
    }

    private R rightAt(int pair) {
        return rightRow.apply(matches.right[pair]);
    }
}
