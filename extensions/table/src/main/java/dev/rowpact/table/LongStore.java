package dev.rowpact.table;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.LongVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.checks.Range;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.LongBacked;
import java.util.BitSet;

/** Integers, dates, enums, characters and booleans. A null's place holds 0. */
final class LongStore extends Store {
    final long[] values;
    private final LongBacked backed;

    LongStore(LongBacked type, long[] values, BitSet nulls) {
        super(type, values.length, nulls);
        this.backed = type;
        this.values = values;
    }

    static long[] gather(long[] values, int[] rows) {
        long[] gathered = new long[rows.length];
        for (int i = 0; i < rows.length; i++) {
            gathered[i] = values[rows[i]];
        }
        return gathered;
    }

    @Override
    Object value(int row) {
        return backed.fromLong(values[row]);
    }

    @Override
    Store gather(int[] rows) {
        return new LongStore(backed, gather(values, rows), gatherNulls(rows));
    }

    @Override
    KeyNumbers keys() {
        return KeyNumbers.of(size, nulls, row -> values[row]);
    }

    @Override
    BitSet matching(CellTest test) {
        if (!(test instanceof Range range) || range.isEmpty()) {
            return test.takesPrimitives() ? rowsWhere(row -> test.test(values[row])) : super.matching(test);
        }
        long min = backed.toLong(requireNonNull(range.lower()));
        long max = backed.toLong(requireNonNull(range.upper()));
        long[] words = newWords();
        // One unsigned comparison, which needs no branch.
        long limit = max - min + Long.MIN_VALUE;
        for (int word = 0; word < words.length; word++) {
            long bits = 0;
            for (int row = word << 6, end = Math.min(size, row + 64); row < end; row++) {
                bits |= (values[row] - min + Long.MIN_VALUE <= limit ? 1L : 0L) << row;
            }
            words[word] = bits;
        }
        return withoutNulls(words);
    }

    @Override
    int compare(int a, int b) {
        return Long.compare(values[a], values[b]);
    }

    @Override
    void load(Vector vector, int from, int rows, Bytes bytes) {
        ((LongVector) vector).view(values, from, rows);
        markNulls(vector, from, rows);
    }
}
