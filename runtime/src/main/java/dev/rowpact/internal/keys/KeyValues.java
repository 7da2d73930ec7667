package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.types.DynamicType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

    /** The values as a JSON array, where their columns have no types to tell what their texts are, and else null. */
    public static @Nullable String json(Block block, List<BoundColumn> columns, int row) {
        if (columns.isEmpty() || !(columns.get(0).type() instanceof DynamicType)) {
            return null;
        }
        List<String> parts = new ArrayList<>();
        for (BoundColumn column : columns) {
            parts.add(DynamicType.json(block.value(column.index(), row)));
        }
        return json(parts);
    }

    static String json(List<String> parts) {
        return "[" + String.join(",", parts) + "]";
    }

    static String show(List<String> parts) {
        return parts.size() == 1 ? parts.get(0) : "(" + String.join(", ", parts) + ")";
    }
}
