package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.model.BoundColumn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A measure of a column of numbers, which any other value fails. */
abstract class NumberMeasure implements Measure {
    private final BoundColumn column;
    private @Nullable String misfit;

    NumberMeasure(BoundColumn column) {
        this.column = column;
    }

    abstract void add(double number);

    void add(long integer) {
        add((double) integer);
    }

    abstract Observation judgeNumbers();

    @Override
    public void add(Block block) {
        DynamicVector values = Values.of(block, column);
        for (int row = 0; row < block.size() && misfit == null; row++) {
            if (!values.hasValue(row)) {
                continue;
            }
            if (values.isInteger(row)) {
                add(values.integer(row));
            } else if (values.kind(row) == DynamicVector.FLOAT) {
                add(values.floating(row));
            } else {
                addRarer(block, row, Values.number(values, row));
            }
        }
    }

    @Override
    public final Observation judge(List<String> header) {
        return misfit == null ? judgeNumbers() : new Observation(null, misfit);
    }

    private void addRarer(Block block, int row, @Nullable Number number) {
        if (number == null) {
            misfit = block.shown(column.index(), row) + " in row " + (block.firstRow() + row)
                    + " is not a number, so the statistic cannot be worked out";
        } else if (number instanceof Long integer) {
            add(integer.longValue());
        } else {
            add(number.doubleValue());
        }
    }
}
