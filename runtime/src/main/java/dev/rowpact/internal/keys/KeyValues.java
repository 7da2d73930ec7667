package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.text.Bytes;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A row's values in some columns, as one object that is equal for equal keys. */
public final class KeyValues {
    private KeyValues() {}

    /** The row must have a value in each column. */
    public static Object of(Block block, List<BoundColumn> columns, int row) {
        Object[] parts = new Object[columns.size()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = columns.get(i)
                    .type()
                    .canonical(block.vector(columns.get(i).index()).get(row));
        }
        return parts.length == 1 ? parts[0] : new Composite(Arrays.asList(parts));
    }

    /** The key as a message shows it. */
    public static String show(Block block, List<BoundColumn> columns, int row) {
        StringJoiner key = columns.size() == 1 ? new StringJoiner("") : new StringJoiner(", ", "(", ")");
        for (BoundColumn column : columns) {
            key.add(block.shown(column.index(), row));
        }
        return key.toString();
    }

    /** A list's own hash is the same for many small pairs, such as (0, 31) and (1, 0). */
    private record Composite(List<Object> parts) {
        @Override
        public int hashCode() {
            long hash = 0;
            for (Object part : parts) {
                hash = Bytes.mix(hash + part.hashCode(), 1);
            }
            return (int) (hash >>> 32);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Composite that && parts.equals(that.parts);
        }
    }
}
