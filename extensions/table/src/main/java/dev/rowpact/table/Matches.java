package dev.rowpact.table;

import static dev.rowpact.table.KeyLookup.NONE;

import dev.rowpact.internal.text.Words;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Pairs of row indexes, in the left table's order and then the right's. A right index may be {@link KeyLookup#NONE}. */
final class Matches {
    final int[] left;
    final int[] right;

    private Matches(int[] left, int[] right) {
        this.left = left;
        this.right = right;
    }

    /** Every left row, with the right row at the same index. */
    static Matches byPosition(int leftRows, int rightRows) {
        int[] left = IntStream.range(0, leftRows).toArray();
        return new Matches(
                left,
                Arrays.stream(left).map(row -> row < rightRows ? row : NONE).toArray());
    }

    /** The rows with equal values, and if asked for also the left rows that have no match. */
    static Matches of(JoinSide<?> left, JoinSide<?> right, boolean keepsUnmatched) {
        left.requireSameType(right);
        int[] rightKeyOf = KeyLookup.translate(left.store(), left.keys(), right.store(), right.keys());
        int[] leftKeys = left.keys().ofRow;
        int[] starts = right.keys().starts();
        int[] rightRows = right.keys().rowsByKey(starts);
        long size = 0;
        for (int leftKey : leftKeys) {
            int key = rightKeyOf[leftKey];
            size += key != NONE ? starts[key + 1] - starts[key] : keepsUnmatched ? 1 : 0;
        }
        if (size > StoreBuilder.MOST_ROWS) {
            throw new IllegalArgumentException("joining " + left.column() + " to " + right.column() + " gives "
                    + Words.count(size, "row") + ", and a table holds at most " + Words.number(StoreBuilder.MOST_ROWS));
        }
        Matches matches = new Matches(new int[(int) size], new int[(int) size]);
        int next = 0;
        for (int row = 0; row < leftKeys.length; row++) {
            int key = rightKeyOf[leftKeys[row]];
            if (key != NONE) {
                for (int at = starts[key]; at < starts[key + 1]; at++) {
                    matches.set(next++, row, rightRows[at]);
                }
            } else if (keepsUnmatched) {
                matches.set(next++, row, NONE);
            }
        }
        return matches;
    }

    int size() {
        return left.length;
    }

    Matches gather(int[] pairs) {
        return new Matches(
                Arrays.stream(pairs).map(pair -> left[pair]).toArray(),
                Arrays.stream(pairs).map(pair -> right[pair]).toArray());
    }

    private void set(int pair, int leftRow, int rightRow) {
        left[pair] = leftRow;
        right[pair] = rightRow;
    }
}
