package dev.rowpact.internal.checks;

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
