package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.types.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column's least or greatest value. Where the bounds are numbers or times, the values must be too. */
public final class Extreme implements Measure {
    private final BoundColumn column;
    private final int direction;
    private final Bounds bounds;
    private final boolean readsTimes;
    private @Nullable Object extreme;
    private @Nullable String misfit;

    /** The direction is -1 for the least and 1 for the greatest. */
    public Extreme(BoundColumn column, int direction, Bounds bounds, boolean readsTimes) {
        this.column = column;
        this.direction = direction;
        this.bounds = bounds;
        this.readsTimes = readsTimes || bounds.isOfTimes();
    }

    @Override
    public void add(Block block) {
        DynamicVector values = Values.of(block, column);
        for (int row = 0; row < block.size() && misfit == null; row++) {
            if (values.hasValue(row)) {
                Object value = bounds.isOfNumbers()
                        ? Values.number(values, row)
                        : readsTimes ? Times.of(values.get(row)) : values.get(row);
                int side = value == null
                        ? ValueType.UNORDERED
                        : extreme == null ? direction : Values.compare(value, extreme);
                if (side == ValueType.UNORDERED) {
                    String kind = bounds.isOfNumbers()
                            ? "a number"
                            : readsTimes ? "a date or time" : "of the kind of the values before it";
                    misfit = block.shown(column.index(), row) + " in row " + (block.firstRow() + row) + " is not "
                            + kind + ", so there is no " + name();
                } else if (side == direction) {
                    extreme = value;
                }
            }
        }
    }

    @Override
    public Observation judge(List<String> header) {
        return misfit != null ? new Observation(null, misfit) : Observation.within(bounds, name(), extreme);
    }

    private String name() {
        return direction < 0 ? "minimum" : "maximum";
    }
}
