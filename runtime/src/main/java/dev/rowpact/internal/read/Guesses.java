package dev.rowpact.internal.read;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.spelling.Evidence;
import dev.rowpact.internal.types.DynamicType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.ValueType;
import java.io.Serializable;
import java.util.Map;
import java.util.Set;

/** What a table's first rows showed of its spelling, by column, for reading its other parts elsewhere. */
public record Guesses(Map<Integer, Evidence> evidence, Set<Integer> untypedTexts) implements Serializable {
    public static final Guesses NONE = new Guesses(Map.of(), Set.of());

    static final int MOST_ROWS = 10_000;
    private static final int MOST_CELLS = 4_000_000;

    /** How many first rows settle the spelling of a table with so many columns. */
    public static int rowsWeighed(int width) {
        return Math.min(MOST_ROWS, MOST_CELLS / Math.max(1, width) + 1);
    }

    /** Whether the first rows can bear on how a column is read. */
    public static boolean mayConcern(BoundColumn column) {
        ValueType type = cellType(column, column.spec().reading().gathering() != null);
        return type instanceof NumberType || type instanceof TemporalType || type instanceof DynamicType;
    }

    /** The type of the cells that a column reads. */
    static ValueType cellType(BoundColumn column, boolean gathers) {
        return gathers ? ((NestedType) column.type()).parts().get(0).type() : column.type();
    }
}
