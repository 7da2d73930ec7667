package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import java.util.List;

/** Which rows an expectation on several columns leaves out. */
public enum Ignoring {
    ALL_MISSING,
    ANY_MISSING,
    NONE;

    /** Whether a row is checked. One with a cell that could not be read, or that fails a condition, is not. */
    boolean checks(Block block, List<BoundColumn> columns, int row) {
        int nulls = 0;
        for (int i = 0; i < columns.size(); i++) {
            Vector values = block.vector(columns.get(i).index());
            if (values.isUnreadable(row)) {
                return false;
            }
            nulls += values.isNull(row) ? 1 : 0;
        }
        return this == NONE || (this == ANY_MISSING ? nulls == 0 : nulls < columns.size());
    }
}
