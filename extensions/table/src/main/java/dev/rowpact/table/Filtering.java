package dev.rowpact.table;

import dev.rowpact.internal.query.RowFilter;
import java.util.BitSet;
import java.util.function.Predicate;

/** Runs a predicate on a table: a column's on the arrays, and any other on records. */
final class Filtering {
    private Filtering() {}

    static <T> BitSet matching(Table<T> table, Predicate<? super T> predicate) {
        BitSet all = new BitSet(table.size());
        all.set(0, table.size());
        return matching(table, predicate, all);
    }

    static int[] indexes(BitSet rows) {
        int[] indexes = new int[rows.cardinality()];
        long[] words = rows.toLongArray();
        int count = 0;
        for (int word = 0; word < words.length; word++) {
            for (long bits = words[word]; bits != 0; bits &= bits - 1) {
                indexes[count++] = (word << 6) + Long.numberOfTrailingZeros(bits);
            }
        }
        return indexes;
    }

    /** A new set of those candidates that pass. A lambda sees no other rows, since an earlier test may be its guard. */
    @SuppressWarnings("unchecked")
    private static <T> BitSet matching(Table<T> table, Predicate<?> predicate, BitSet candidates) {
        if (predicate instanceof RowFilter.And<?> both) {
            return matching(table, both.second(), matching(table, both.first(), candidates));
        }
        BitSet rows = new BitSet();
        rows.or(candidates);
        if (predicate instanceof RowFilter.Or<?> either) {
            BitSet first = matching(table, either.first(), candidates);
            rows.andNot(first);
            first.or(matching(table, either.second(), rows));
            return first;
        }
        if (predicate instanceof RowFilter.Not<?> not) {
            rows.andNot(matching(table, not.opposite(), candidates));
        } else if (predicate instanceof RowFilter.OnCell<?> cell && cell.schema() == table.schema()) {
            rows.and(table.stores().get(cell.column()).matching(cell.cellTest()));
        } else if (predicate instanceof RowFilter.OnNull<?> gap && gap.schema() == table.schema()) {
            rows.and(table.stores().get(gap.column()).nulls);
        } else {
            for (int row = candidates.nextSetBit(0); row >= 0; row = candidates.nextSetBit(row + 1)) {
                rows.set(row, ((Predicate<T>) predicate).test(table.row(row)));
            }
        }
        return rows;
    }
}
