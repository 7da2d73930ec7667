package dev.rowpact.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;

/** For each row, the number of its key. Keys are numbered from 0 as they first appear, and null is a key too. */
final class KeyNumbers {
    final int[] ofRow;
    final int count;

    KeyNumbers(int[] ofRow, int count) {
        this.ofRow = ofRow;
        this.count = count;
    }

    /** The keys that one or more columns make together. */
    static KeyNumbers of(List<Store> columns) {
        KeyNumbers keys = columns.get(0).keys();
        for (int i = 1; i < columns.size() && keys.count < keys.ofRow.length; i++) {
            keys = keys.and(columns.get(i).keys());
        }
        return keys;
    }

    static KeyNumbers of(int rows, BitSet nulls, IntToLongFunction key) {
        long[] stretch = new long[Math.min(rows, 1024)];
        int[] numbers = new int[rows];
        // Small keys, which codes, dates and most identifiers are, index an array and need no hashing.
        int[] small = new int[(int) Math.min(1 << 24, rows * 2L)];
        int[] ofLarge = new int[16];
        LongIndex large = new LongIndex();
        int count = 0;
        int ofNull = -1;
        for (int from = 0; from < rows; from += stretch.length) {
            int length = Math.min(stretch.length, rows - from);
            for (int i = 0; i < length; i++) {
                stretch[i] = nulls.get(from + i) ? 0 : key.applyAsLong(from + i);
            }
            for (int i = 0; i < length; i++) {
                long value = stretch[i];
                if (value == 0 && nulls.get(from + i)) {
                    ofNull = ofNull < 0 ? count++ : ofNull;
                    numbers[from + i] = ofNull;
                } else if (value >= 0 && value < small.length) {
                    if (small[(int) value] == 0) {
                        small[(int) value] = ++count;
                    }
                    numbers[from + i] = small[(int) value] - 1;
                } else {
                    int index = large.add(value);
                    ofLarge = index < ofLarge.length ? ofLarge : Arrays.copyOf(ofLarge, index * 2);
                    if (ofLarge[index] == 0) {
                        ofLarge[index] = ++count;
                    }
                    numbers[from + i] = ofLarge[index] - 1;
                }
            }
        }
        return new KeyNumbers(numbers, count);
    }

    KeyNumbers and(KeyNumbers other) {
        return of(ofRow.length, new BitSet(), row -> (long) ofRow[row] * other.count + other.ofRow[row]);
    }

    /** The first row of each key, which are in ascending order. */
    int[] firstRows() {
        int[] firsts = new int[count];
        for (int row = 0, next = 0; next < count; row++) {
            if (ofRow[row] == next) {
                firsts[next++] = row;
            }
        }
        return firsts;
    }

    /** Where each key's rows start in {@link #rowsByKey}, and then where the last ones end. */
    int[] starts() {
        int[] starts = new int[count + 1];
        for (int key : ofRow) {
            starts[key + 1]++;
        }
        for (int key = 0; key < count; key++) {
            starts[key + 1] += starts[key];
        }
        return starts;
    }

    /** All rows, by key and then in their own order. */
    int[] rowsByKey(int[] starts) {
        int[] next = starts.clone();
        int[] rows = new int[ofRow.length];
        for (int row = 0; row < rows.length; row++) {
            rows[next[ofRow[row]]++] = row;
        }
        return rows;
    }
}
