package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import java.util.List;

/** The rows of a block whose key has all its parts, and a hash of each key. */
final class KeyRows {
    int[] rows = new int[0];
    long[] hashes = new long[0];
    int count;

    /** Lists the rows in the array, and returns how many there are. */
    static int of(Block block, List<BoundColumn> columns, int[] rows) {
        int count = block.size();
        for (int row = 0; row < count; row++) {
            rows[row] = row;
        }
        for (BoundColumn column : columns) {
            Vector values = block.vector(column.index());
            if (values.nullCount() + values.unreadableCount() > 0) {
                int kept = 0;
                for (int i = 0; i < count; i++) {
                    rows[kept] = rows[i];
                    kept += values.hasValue(rows[i]) ? 1 : 0;
                }
                count = kept;
            }
        }
        return count;
    }

    void select(Block block, List<BoundColumn> columns) {
        if (rows.length < block.size()) {
            rows = new int[block.size() * 5 / 4];
            hashes = new long[rows.length];
        }
        count = of(block, columns, rows);
    }
}
