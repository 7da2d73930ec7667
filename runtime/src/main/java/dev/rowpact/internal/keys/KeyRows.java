package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.NestedVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import java.util.List;

/** Finds the rows of a block whose key has all its parts. */
final class KeyRows {
    private KeyRows() {}

    static int count(Block block, List<BoundColumn> columns) {
        Vector first = block.vector(columns.get(0).index());
        if (columns.size() == 1 && !(first instanceof NestedVector)) {
            return block.size() - first.nullCount() - first.unreadableCount();
        }
        for (BoundColumn column : columns) {
            if (mayLackValues(block.vector(column.index()))) {
                return of(block, columns, new int[block.size()]);
            }
        }
        return block.size();
    }

    /** Lists the rows in the array, and returns how many there are. */
    static int of(Block block, List<BoundColumn> columns, int[] rows) {
        int count = block.size();
        for (int row = 0; row < count; row++) {
            rows[row] = row;
        }
        for (BoundColumn column : columns) {
            Vector values = block.vector(column.index());
            count = mayLackValues(values) ? keepWhole(values, rows, count) : count;
        }
        return count;
    }

    private static boolean mayLackValues(Vector values) {
        return values.nullCount() + values.unreadableCount() > 0 || values instanceof NestedVector;
    }

    private static int keepWhole(Vector values, int[] rows, int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int row = rows[i];
            rows[kept] = row;
            kept += values.hasValue(row) && values.isWhole(row) ? 1 : 0;
        }
        return kept;
    }
}
