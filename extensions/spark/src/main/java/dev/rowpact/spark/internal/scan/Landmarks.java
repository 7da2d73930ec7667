package dev.rowpact.spark.internal.scan;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spark.internal.cells.RowPacker;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The few rows of a partition that leave a rule on order in the state that all its rows would: the first, the first two that differ, the
 * last before those that had no order with its successor, and the last of all. Later partitions start with them.
 */
final class Landmarks {
    @SuppressWarnings("ArrayRecordComponent")
    private record Mark(long number, byte[] packed) {}

    private final BoundColumn column;
    private final RowPacker packer;
    private final Map<Long, byte[]> marks = new TreeMap<>();
    private @Nullable Object previous;
    private @Nullable Mark last;
    private @Nullable Mark unordered;
    private boolean hasDirection;

    Landmarks(BoundColumn column, int[] fields) {
        this.column = column;
        this.packer = new RowPacker(fields);
    }

    /** The view is the block as the rule sees it. */
    void add(Block view, RawRows rows) {
        Vector values = view.vector(column.index());
        int before = -1;
        for (int row = 0; row < view.size(); row++) {
            if (!values.hasValue(row)) {
                continue;
            }
            if (!hasDirection) {
                Object value = values.get(row);
                int sign = previous == null ? 0 : column.type().compare(value, previous);
                if (previous == null) {
                    keep(mark(view, rows, row));
                } else if (sign == ValueType.UNORDERED) {
                    unordered = before < 0 ? last : mark(view, rows, before);
                } else if (sign != 0) {
                    hasDirection = true;
                    keep(before < 0 ? last : mark(view, rows, before));
                    keep(mark(view, rows, row));
                }
                previous = value;
            }
            before = row;
        }
        last = before < 0 ? last : mark(view, rows, before);
    }

    /** Each row packed by itself, in order. */
    List<byte[]> finish() {
        keep(unordered);
        keep(last);
        return List.copyOf(marks.values());
    }

    private Mark mark(Block view, RawRows rows, int row) {
        packer.add(rows, row, view.number(row));
        return new Mark(view.number(row), packer.take());
    }

    private void keep(@Nullable Mark mark) {
        if (mark != null) {
            marks.put(mark.number(), mark.packed());
        }
    }
}
