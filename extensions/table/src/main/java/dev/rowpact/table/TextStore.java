package dev.rowpact.table;

import dev.rowpact.internal.block.TextVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.TextType;
import java.util.BitSet;

/** Text, as the numbers of its entries in a pool. A null's place holds 0. */
final class TextStore extends Store {
    private static final byte PASSES = 1;
    private static final byte FAILS = 2;

    final int[] codes;
    /** Shared with the store that this was gathered from, so it may have entries that no row uses. */
    final TextPool pool;

    TextStore(int[] codes, TextPool pool, BitSet nulls) {
        super(TextType.INSTANCE, codes.length, nulls);
        this.codes = codes;
        this.pool = pool;
    }

    @Override
    Object value(int row) {
        return pool.text(codes[row]);
    }

    @Override
    Store gather(int[] rows) {
        int[] gathered = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            gathered[i] = codes[rows[i]];
        }
        return new TextStore(gathered, pool, gatherNulls(rows));
    }

    @Override
    KeyNumbers keys() {
        return KeyNumbers.of(size, nulls, row -> codes[row]);
    }

    /** Tests each distinct text once. */
    @Override
    BitSet matching(CellTest test) {
        if (pool.size() > size) {
            return super.matching(test);
        }
        byte[] verdicts = new byte[pool.size()];
        long[] words = newWords();
        for (int row = 0; row < size; row++) {
            if (!isNull(row)) {
                int code = codes[row];
                if (verdicts[code] == 0) {
                    verdicts[code] = test.test(pool.text(code)) ? PASSES : FAILS;
                }
                words[row >>> 6] |= (long) (verdicts[code] & PASSES) << row;
            }
        }
        return BitSet.valueOf(words);
    }

    @Override
    int compare(int a, int b) {
        return pool.compare(codes[a], codes[b]);
    }

    @Override
    void load(Vector vector, int from, int rows, Bytes bytes) {
        vector.reset(rows, pool.bytes());
        TextVector texts = (TextVector) vector;
        for (int row = 0; row < rows; row++) {
            if (isNull(from + row)) {
                texts.setNull(row);
            } else {
                texts.setSlice(row, pool.start(codes[from + row]), pool.end(codes[from + row]));
            }
        }
    }
}
