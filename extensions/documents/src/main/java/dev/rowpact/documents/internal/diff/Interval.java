package dev.rowpact.documents.internal.diff;

import dev.rowpact.internal.checks.Operator;
import dev.rowpact.internal.checks.Range;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.LongBacked;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.ValueType;
import org.jspecify.annotations.Nullable;

/** Values between two bounds. A null bound is none, and leaves room for NaN. Bounds of numbers may be of any numeric type. */
record Interval(
        ValueType type,
        @Nullable Object lower,
        boolean excludesLower,
        @Nullable Object upper,
        boolean excludesUpper) {
    static Interval ofAll(ValueType type) {
        return type instanceof LongBacked backed && type.isOrdered() && backed.min() <= backed.max()
                ? new Interval(type, backed.fromLong(backed.min()), false, backed.fromLong(backed.max()), false)
                : new Interval(type, null, false, null, false);
    }

    static Interval of(ValueType type, Range range) {
        Object lower = range.lower();
        Object upper = range.upper();
        return new Interval(
                type, lower, lower != null && !range.test(lower), upper, upper != null && !range.test(upper));
    }

    Interval and(Interval other) {
        Interval from = startsWithin(other) ? this : other;
        Interval to = endsWithin(other) ? this : other;
        return new Interval(type, from.lower, from.excludesLower, to.upper, to.excludesUpper);
    }

    boolean isWithin(Interval other) {
        return startsWithin(other) && endsWithin(other);
    }

    boolean isApartFrom(Interval other) {
        return precedes(upper, other.lower, excludesUpper || other.excludesLower)
                || precedes(other.upper, lower, other.excludesUpper || excludesLower);
    }

    private boolean startsWithin(Interval other) {
        return other.lower == null || precedes(other.lower, lower, excludesLower || !other.excludesLower);
    }

    private boolean endsWithin(Interval other) {
        return other.upper == null || precedes(upper, other.upper, excludesUpper || !other.excludesUpper);
    }

    private boolean precedes(@Nullable Object a, @Nullable Object b, boolean orEquals) {
        if (a == null || b == null) {
            return false;
        }
        int sign = type instanceof NumberType ? Decimals.compare((Number) a, (Number) b) : type.compare(a, b);
        return (orEquals ? Operator.AT_MOST : Operator.LESS)
                .accepts(sign == ValueType.UNORDERED ? sign : Integer.signum(sign));
    }
}
