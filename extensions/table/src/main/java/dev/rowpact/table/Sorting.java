package dev.rowpact.table;

import dev.rowpact.internal.query.RowOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Finds the stable order of a table's rows: on the arrays for columns' comparators, and on records for any other. */
final class Sorting {
    private Sorting() {}

    static <T> int[] order(Table<T> table, Comparator<? super T> comparator) {
        if (!(comparator instanceof RowOrder<?> order)
                || order.keys().stream().anyMatch(key -> key.schema() != table.schema())) {
            List<T> records = new ArrayList<>(table.rows());
            return sorted(records.size(), (a, b) -> comparator.compare(records.get(a), records.get(b)));
        }
        int[] rows = IntStream.range(0, table.size()).toArray();
        // Each pass is stable, so the first key, which comes last, leaves its ties to the later ones.
        for (int i = order.keys().size() - 1; i >= 0; i--) {
            RowOrder.Key key = order.keys().get(i);
            KeyNumbers ranks = ranks(table.stores().get(key.column()).gather(rows), key);
            int[] earlier = rows;
            rows = Arrays.stream(ranks.rowsByKey(ranks.starts()))
                    .map(at -> earlier[at])
                    .toArray();
        }
        return rows;
    }

    /** Only the distinct values are compared. */
    private static KeyNumbers ranks(Store store, RowOrder.Key key) {
        KeyNumbers keys = store.keys();
        Store distinct = store.gather(keys.firstRows());
        IntBinaryOperator comparator = (a, b) -> distinct.isNull(a) || distinct.isNull(b)
                ? Boolean.compare(distinct.isNull(a), distinct.isNull(b)) * (key.nullsFirst() ? -1 : 1)
                : key.direction() * distinct.compare(a, b);
        int[] inOrder = sorted(keys.count, comparator);
        int[] rankOfKey = new int[keys.count];
        for (int i = 1; i < inOrder.length; i++) {
            boolean ties = comparator.applyAsInt(inOrder[i - 1], inOrder[i]) == 0;
            rankOfKey[inOrder[i]] = ties ? rankOfKey[inOrder[i - 1]] : i;
        }
        return new KeyNumbers(
                Arrays.stream(keys.ofRow).map(number -> rankOfKey[number]).toArray(), keys.count);
    }

    /** A merge sort of the numbers from 0, since the JDK sorts by a comparator only what is boxed. */
    private static int[] sorted(int size, IntBinaryOperator comparator) {
        int[] from = IntStream.range(0, size).toArray();
        int[] to = new int[size];
        for (int width = 1; width < size; width *= 2) {
            for (int start = 0; start < size; start += 2 * width) {
                int middle = Math.min(start + width, size);
                int end = Math.min(middle + width, size);
                for (int at = start, left = start, right = middle; at < end; at++) {
                    boolean takesLeft =
                            right == end || (left < middle && comparator.applyAsInt(from[left], from[right]) <= 0);
                    to[at] = takesLeft ? from[left++] : from[right++];
                }
            }
            int[] merged = to;
            to = from;
            from = merged;
        }
        return from;
    }
}
