package dev.rowpact.internal.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.PackedVector;
import dev.rowpact.internal.block.Packing;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.internal.types.ValueType;
import org.jspecify.annotations.Nullable;

/** A range of any ordered type. A null bound is none. */
record ObjectRange(
        ValueType type,
        @Nullable Object lower,
        boolean lowerExclusive,
        @Nullable Object upper,
        boolean upperExclusive) implements Range {
    @Override
    public boolean test(Object value) {
        return isBelow(lower, value, lowerExclusive) && isBelow(value, upper, upperExclusive);
    }

    @Override
    public void scan(Block block, int column, Failures out) {
        if (!(block.vector(column) instanceof PackedVector values)) {
            Range.super.scan(block, column, out);
            return;
        }
        Packing packing = values.packing();
        long[] packed = values.packed();
        long least = lower == null ? Long.MIN_VALUE : packedBound(packing, lower, lowerExclusive, 1);
        long most = upper == null ? Long.MAX_VALUE : packedBound(packing, upper, upperExclusive, -1);
        for (int row = 0, size = block.size(); row < size; row++) {
            long order = packing.order(packed[row]);
            if ((order < least || order > most || packed[row] == Packing.NONE)
                    && values.hasValue(row)
                    && !test(values.get(row))) {
                out.add(row);
            }
        }
    }

    /** The included bound, or where it cannot be packed, one that leaves every row to the exact test. */
    private static long packedBound(Packing packing, Object bound, boolean exclusive, int inward) {
        long packed = packing.pack(bound);
        return packed == Packing.NONE ? inward * Long.MAX_VALUE : packing.order(packed) + (exclusive ? inward : 0);
    }

    @Override
    public boolean isEmpty() {
        // At build time the values of a user's type are not known.
        return !(type instanceof UserType) && !isBelow(lower, upper, lowerExclusive || upperExclusive);
    }

    @Override
    public Range intersect(Range other) {
        ObjectRange that = (ObjectRange) other;
        ObjectRange from = that.lower != null && isBelow(lower, that.lower, lowerExclusive) ? that : this;
        ObjectRange to = that.upper != null && isBelow(that.upper, upper, upperExclusive) ? that : this;
        return new ObjectRange(type, from.lower, from.lowerExclusive, to.upper, to.upperExclusive);
    }

    private boolean isBelow(@Nullable Object a, @Nullable Object b, boolean strictly) {
        return a == null || b == null || (strictly ? Operator.LESS : Operator.AT_MOST).accepts(type.compare(a, b));
    }
}
