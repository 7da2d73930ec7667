package dev.rowpact.table;

import dev.rowpact.internal.block.DoubleVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.checks.DoubleRange;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.FloatingType;
import java.util.BitSet;

/** Floats and doubles. A null's place holds 0. */
final class DoubleStore extends Store {
    final double[] values;
    private final FloatingType floating;

    DoubleStore(FloatingType type, double[] values, BitSet nulls) {
        super(type, values.length, nulls);
        this.floating = type;
        this.values = values;
    }

    @Override
    Object value(int row) {
        return floating.fromDouble(values[row]);
    }

    @Override
    Store gather(int[] rows) {
        double[] gathered = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            gathered[i] = values[rows[i]];
        }
        return new DoubleStore(floating, gathered, gatherNulls(rows));
    }

    @Override
    KeyNumbers keys() {
        return KeyNumbers.of(size, nulls, row -> FloatingType.key(values[row]));
    }

    @Override
    BitSet matching(CellTest test) {
        if (!(test instanceof DoubleRange range)) {
            return test.takesPrimitives() ? rowsWhere(row -> test.test(values[row])) : super.matching(test);
        }
        double min = range.min();
        double max = range.max();
        long[] words = newWords();
        for (int word = 0; word < words.length; word++) {
            long bits = 0;
            for (int row = word << 6, end = Math.min(size, row + 64); row < end; row++) {
                bits |= ((values[row] >= min ? 1L : 0L) & (values[row] <= max ? 1L : 0L)) << row;
            }
            words[word] = bits;
        }
        return withoutNulls(words);
    }

    @Override
    int compare(int a, int b) {
        return Double.compare(values[a] + 0.0, values[b] + 0.0);
    }

    @Override
    void load(Vector vector, int from, int rows, Bytes bytes) {
        ((DoubleVector) vector).view(values, from, rows);
        markNulls(vector, from, rows);
    }
}
