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
        double[] values = vector.array();
        int start = vector.offset();
        int end = start + block.size();
        // A gap holds an earlier value, which mostly passes, so testing it first spares a branch that nulls defeat.
        for (int at = firstOutside(values, start, end); at < end; at = firstOutside(values, at + 1, end)) {
            if (vector.hasValue(at - start)) {
                out.add(at - start);
            }
        }
    }

    /** A loop with no call in it, which the JIT unrolls. */
    private int firstOutside(double[] values, int from, int to) {
        for (int at = from; at < to; at++) {
            if (!test(values[at])) {
                return at;
            }
        }
        return to;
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
