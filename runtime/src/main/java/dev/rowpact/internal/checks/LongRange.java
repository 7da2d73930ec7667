package dev.rowpact.internal.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.LongVector;
import dev.rowpact.internal.types.LongBacked;

/** An inclusive range of a type that is held as longs. */
record LongRange(LongBacked type, long min, long max) implements Range {
    @Override
    public boolean test(long value) {
        return value >= min && value <= max;
    }

    @Override
    public boolean test(Object value) {
        return test(type.toLong(value));
    }

    @Override
    public void scan(Block block, int column, Failures out) {
        LongVector vector = (LongVector) block.vector(column);
        long[] values = vector.array();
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
    private int firstOutside(long[] values, int from, int to) {
        for (int at = from; at < to; at++) {
            if (!test(values[at])) {
                return at;
            }
        }
        return to;
    }

    @Override
    public boolean isEmpty() {
        return min > max;
    }

    @Override
    public Range intersect(Range other) {
        LongRange that = (LongRange) other;
        return new LongRange(type, /* min= */ Math.max(min, that.min), /* max= */ Math.min(max, that.max));
    }

    @Override
    public Object lower() {
        return type.fromLong(min);
    }

    @Override
    public Object upper() {
        return type.fromLong(max);
    }

    @Override
    public boolean takesPrimitives() {
        return true;
    }
}
