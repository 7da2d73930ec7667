package dev.rowpact.table;

import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.ValueType;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The values of one column. A store never changes, so tables share them. */
abstract class Store {
    final ValueType type;
    final int size;
    /** The rows without a value. Never written to. */
    final BitSet nulls;

    Store(ValueType type, int size, BitSet nulls) {
        this.type = type;
        this.size = size;
        this.nulls = nulls;
    }

    final boolean isNull(int row) {
        return nulls.get(row);
    }

    final @Nullable Object get(int row) {
        return isNull(row) ? null : value(row);
    }

    /** The value of a row that has one. */
    abstract Object value(int row);

    /** These rows, in this order. Each must be a row of the store. */
    abstract Store gather(int[] rows);

    /** Numbers the distinct values, as the rules tell them apart. Null is one more value. */
    abstract KeyNumbers keys();

    /** The rows that have a value which passes. */
    BitSet matching(CellTest test) {
        return rowsWhere(row -> test.test(value(row)));
    }

    /** Compares the values of two rows, with NaN above every number. */
    int compare(int a, int b) {
        return type.compare(value(a), value(b));
    }

    /** Puts a stretch of rows in a vector of the engine. */
    void load(Vector vector, int from, int rows, Bytes bytes) {
        vector.reset(rows, bytes);
        for (int row = 0; row < rows; row++) {
            if (isNull(from + row)) {
                vector.setNull(row);
            } else {
                vector.set(row, value(from + row));
            }
        }
    }

    /** The rows that have a value and pass. */
    final BitSet rowsWhere(IntPredicate test) {
        long[] words = newWords();
        for (int row = 0; row < size; row++) {
            words[row >>> 6] |= (!isNull(row) && test.test(row) ? 1L : 0L) << row;
        }
        return BitSet.valueOf(words);
    }

    final long[] newWords() {
        return new long[(size + 63) >>> 6];
    }

    final BitSet withoutNulls(long[] words) {
        BitSet rows = BitSet.valueOf(words);
        rows.andNot(nulls);
        return rows;
    }

    final BitSet gatherNulls(int[] rows) {
        if (nulls.isEmpty()) {
            return nulls;
        }
        long[] words = new long[(rows.length + 63) >>> 6];
        for (int i = 0; i < rows.length; i++) {
            words[i >>> 6] |= (nulls.get(rows[i]) ? 1L : 0L) << i;
        }
        return BitSet.valueOf(words);
    }

    final void markNulls(Vector vector, int from, int rows) {
        nulls.get(from, from + rows).stream().forEach(vector::setNull);
    }
}
