package dev.rowpact.table;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.table.Arithmetic.Operation;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A series of numbers. Arithmetic with a null gives null, and aggregates pass nulls over. Overflow, division by zero and
 * a conversion that does not fit throw {@link ArithmeticException}.
 */
public final class NumberSeries<V extends Number> extends OrderedSeries<V> {
    NumberSeries(Store store, Object alignment) {
        super(store, alignment);
    }

    /** The sum, which is exact unless the values are floating, and 0 if there are none. */
    @SuppressWarnings("unchecked")
    public V sum() {
        return (V) Aggregates.sum(store);
    }

    /** The mean, or NaN if there are no values. */
    public double mean() {
        return Aggregates.mean(store, count());
    }

    /** The sample standard deviation, or NaN if there are fewer than two values. */
    public double stdDev() {
        return Aggregates.stdDev(store, count());
    }

    /** The median, or NaN if there are no values. */
    public double median() {
        return quantile(0.5);
    }

    /** The quantile for a share from 0 to 1, interpolated linearly, or NaN if there are no values. */
    public double quantile(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("a quantile's share must be from 0 to 1, not " + share);
        }
        return Aggregates.quantile(store, share);
    }

    /** Adds row by row. */
    public NumberSeries<V> plus(NumberSeries<V> other) {
        return apply(Operation.PLUS, other.alignedWith(alignment));
    }

    /** Adds a constant. */
    public NumberSeries<V> plus(V constant) {
        return apply(Operation.PLUS, repeated(constant, store.type));
    }

    /** Adds a constant. */
    public NumberSeries<V> plus(long constant) {
        return apply(Operation.PLUS, repeated(constant, store.type));
    }

    /** Subtracts row by row. */
    public NumberSeries<V> minus(NumberSeries<V> other) {
        return apply(Operation.MINUS, other.alignedWith(alignment));
    }

    /** Subtracts a constant. */
    public NumberSeries<V> minus(V constant) {
        return apply(Operation.MINUS, repeated(constant, store.type));
    }

    /** Subtracts a constant. */
    public NumberSeries<V> minus(long constant) {
        return apply(Operation.MINUS, repeated(constant, store.type));
    }

    /** Multiplies row by row. */
    public NumberSeries<V> times(NumberSeries<V> other) {
        return apply(Operation.TIMES, other.alignedWith(alignment));
    }

    /** Multiplies by a constant. */
    public NumberSeries<V> times(V constant) {
        return apply(Operation.TIMES, repeated(constant, store.type));
    }

    /** Multiplies by a constant. */
    public NumberSeries<V> times(long constant) {
        return apply(Operation.TIMES, repeated(constant, store.type));
    }

    /** Divides row by row, in doubles. */
    public NumberSeries<Double> dividedBy(NumberSeries<?> other) {
        return of(Arithmetic.quotients(asDoubles().store, other.asDoubles().alignedWith(alignment)));
    }

    /** Divides by a constant, in doubles. */
    public NumberSeries<Double> dividedBy(double constant) {
        return of(Arithmetic.quotients(asDoubles().store, repeated(constant, FloatingType.DOUBLE)));
    }

    /** Divides row by row, in decimals that are rounded to a scale. */
    public NumberSeries<BigDecimal> dividedBy(NumberSeries<?> other, int scale, RoundingMode rounding) {
        return of(Arithmetic.quotients(store, other.alignedWith(alignment), scale, rounding));
    }

    /** Divides by a constant, in decimals that are rounded to a scale. */
    public NumberSeries<BigDecimal> dividedBy(Number constant, int scale, RoundingMode rounding) {
        return of(Arithmetic.quotients(store, repeated(constant, BigNumberType.DECIMAL), scale, rounding));
    }

    /** The values as decimals that are rounded to a scale. */
    public NumberSeries<BigDecimal> round(int scale, RoundingMode rounding) {
        return dividedBy(1, scale, rounding);
    }

    /** The same values, which must be whole and fit, as ints. */
    public NumberSeries<Integer> asInts() {
        return of(Arithmetic.convert(store, IntegerType.INT));
    }

    /** The same values, which must be whole and fit, as longs. */
    public NumberSeries<Long> asLongs() {
        return of(Arithmetic.convert(store, IntegerType.LONG));
    }

    /** The nearest doubles. */
    public NumberSeries<Double> asDoubles() {
        return of(Arithmetic.convert(store, FloatingType.DOUBLE));
    }

    /** The same values, which must be finite, as decimals. A double gives the shortest decimal that stands for it. */
    public NumberSeries<BigDecimal> asDecimals() {
        return of(Arithmetic.convert(store, BigNumberType.DECIMAL));
    }

    /** The rows with this value. */
    public Mask eq(long value) {
        return within(value, value, false);
    }

    /** The rows with a value other than this. */
    public Mask ne(long value) {
        return isNotNull().and(eq(value).negate());
    }

    /** The rows with a value greater than a number of any type. */
    @Override
    public Mask gt(Number bound) {
        return within(requireNonNull(bound), null, true);
    }

    /** The rows with a value of at least a number of any type. */
    @Override
    public Mask ge(Number bound) {
        return within(requireNonNull(bound), null, false);
    }

    /** The rows with a value less than a number of any type. */
    @Override
    public Mask lt(Number bound) {
        return within(null, requireNonNull(bound), true);
    }

    /** The rows with a value of at most a number of any type. */
    @Override
    public Mask le(Number bound) {
        return within(null, requireNonNull(bound), false);
    }

    @Override
    public NumberSeries<V> filter(Mask mask) {
        return new NumberSeries<>(chosen(mask), mask);
    }

    @Override
    public NumberSeries<V> orElse(V value) {
        return of(filled(value));
    }

    private NumberSeries<V> apply(Operation operation, Store other) {
        return of(Arithmetic.apply(operation, store, other));
    }

    private Store repeated(Number constant, ValueType type) {
        Object value = Arithmetic.convert(constant, type);
        return StoreBuilder.of(type, 1, row -> value).gather(new int[size()]);
    }

    private <W extends Number> NumberSeries<W> of(Store values) {
        return new NumberSeries<>(values, alignment);
    }
}
