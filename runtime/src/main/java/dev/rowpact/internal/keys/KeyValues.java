package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.model.BoundColumn;
import java.util.ArrayList;
import java.util.List;

/** Shows a row's values in some columns. */
public final class KeyValues {
    private KeyValues() {}

    /** The key as a message shows it. */
    public static String show(Block block, List<BoundColumn> columns, int row) {
        List<String> parts = new ArrayList<>();
        for (BoundColumn column : columns) {
            parts.add(block.shown(column.index(), row));
        }
        return show(parts);
    }

    static String show(List<String> parts) {
        return parts.size() == 1 ? parts.get(0) : "(" + String.join(", ", parts) + ")";
    }
}
