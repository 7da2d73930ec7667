package dev.rowpact.internal.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DoubleVector;
import dev.rowpact.internal.block.Failures;

/** An inclusive range of floating values, which NaN is never in. */
public record DoubleRange(double min, double max) implements Range {
    @Override
    public boolean test(double value) {
        return value >= min && value <= max;
    }

    @Override
    public boolean test(Object value) {
        return test(((Number) value).doubleValue());
    }

    @Override
    public void scan(Block block, int column, Failures out) {
        DoubleVector vector = (DoubleVector) block.vector(column);
        double[] values = vector.values();
        for (int row = 0, size = block.size(); row < size; row++) {
            if (!test(values[row]) && vector.hasValue(row)) {
                out.add(row);
            }
        }
    }

    @Override
    public boolean isEmpty() {
        return !(min <= max);
    }

    @Override
    public Range intersect(Range other) {
        DoubleRange that = (DoubleRange) other;
        return new DoubleRange(/* min= */ Math.max(min, that.min), /* max= */ Math.min(max, that.max));
    }

    @Override
    public Object lower() {
        return min;
    }

    @Override
    public Object upper() {
        return max;
    }

    @Override
    public boolean takesPrimitives() {
        return true;
    }
}
