package dev.rowpact.internal.checks;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.LongBacked;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.Literal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Makes the range for a pair of bounds, in the column's own type. */
public final class Ranges {
    private Ranges() {}

    /** The range for bounds that a contract names. */
    public static Range of(
            BoundColumn column,
            @Nullable Literal min,
            boolean minExclusive,
            @Nullable Literal max,
            boolean maxExclusive)
            throws DefinitionException {
        if (!column.type().isOrdered()) {
            throw DefinitionException.misfit(column.type(), "types with an order");
        }
        return of(column.type(), bound(column, min), minExclusive, bound(column, max), maxExclusive);
    }

    /** The range for values of an ordered type. For a numeric type, they may be any numbers. */
    public static Range of(
            ValueType type, @Nullable Object min, boolean minExclusive, @Nullable Object max, boolean maxExclusive) {
        if (type instanceof FloatingType floating) {
            return new DoubleRange(
                    min == null ? Double.NEGATIVE_INFINITY : floatingBound(floating, (Number) min, minExclusive, 1),
                    max == null ? Double.POSITIVE_INFINITY : floatingBound(floating, (Number) max, maxExclusive, -1));
        }
        if (type instanceof NumberType && (isBeyond(min, 1) || isBeyond(max, -1))) {
            return type instanceof LongBacked backed ? new LongRange(backed, 1, 0) : new DoubleRange(1, 0);
        }
        BigDecimal lower = exact(type, min);
        BigDecimal upper = exact(type, max);
        if (type instanceof LongBacked backed) {
            BigInteger least = BigInteger.valueOf(backed.min());
            BigInteger most = BigInteger.valueOf(backed.max());
            BigInteger from =
                    lower == null ? least : wholeBound(lower, minExclusive, 1).max(least);
            BigInteger to =
                    upper == null ? most : wholeBound(upper, maxExclusive, -1).min(most);
            return from.compareTo(to) > 0
                    ? new LongRange(backed, 1, 0)
                    : new LongRange(backed, from.longValue(), to.longValue());
        }
        if (type == BigNumberType.INTEGER) {
            return new ObjectRange(
                    type,
                    lower == null ? null : wholeBound(lower, minExclusive, 1),
                    false,
                    upper == null ? null : wholeBound(upper, maxExclusive, -1),
                    false);
        }
        return type == BigNumberType.DECIMAL
                ? new ObjectRange(type, lower, minExclusive, upper, maxExclusive)
                : new ObjectRange(type, min, minExclusive, max, maxExclusive);
    }

    public static Range nonEmpty(Range range, RuleDefinition rule, BoundColumn column) throws DefinitionException {
        if (range.isEmpty()) {
            throw DefinitionException.impossible("asks for a value that is " + rule.describe() + ", and no "
                    + column.type().name() + " is");
        }
        return range;
    }

    private static @Nullable Object bound(BoundColumn column, @Nullable Literal literal) throws DefinitionException {
        if (literal == null) {
            return null;
        }
        // A whole column may have a bound with a fraction, or one beyond its type.
        Object bound = literal.isNumber() && !(column.numeric() instanceof FloatingType)
                ? column.exact(literal)
                : column.valueOf(literal);
        if (bound instanceof Number number && Double.isNaN(number.doubleValue())) {
            throw DefinitionException.impossible("has the bound NaN");
        }
        return bound;
    }

    /** Whether no finite number is inside a bound, where {@code inward} is 1 for a lower one and -1 for an upper one. */
    private static boolean isBeyond(@Nullable Object bound, int inward) {
        return bound instanceof Double value && !(value * inward < Double.POSITIVE_INFINITY);
    }

    private static @Nullable BigDecimal exact(ValueType type, @Nullable Object bound) {
        if (bound == null || (bound instanceof Double value && value.isInfinite())) {
            return null;
        }
        if (type instanceof NumberType) {
            return Decimals.of((Number) bound);
        }
        return type instanceof LongBacked backed ? BigDecimal.valueOf(backed.toLong(bound)) : null;
    }

    /** The bound that is itself included. */
    private static double floatingBound(FloatingType type, Number bound, boolean exclusive, int inward) {
        double value = type.nearest(bound.toString());
        if (exclusive && value * inward == Double.POSITIVE_INFINITY) {
            return Double.NaN;
        }
        return exclusive ? inward * type.above(inward * value) : value;
    }

    private static BigInteger wholeBound(BigDecimal bound, boolean exclusive, int inward) {
        BigDecimal whole = bound.setScale(0, inward > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR);
        return whole.toBigInteger().add(BigInteger.valueOf(exclusive && whole.compareTo(bound) == 0 ? inward : 0));
    }
}
