package dev.rowpact.table;

import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;

/** Row-by-row arithmetic on stores of numbers. Its errors name rows and never values, which may be sensitive. */
final class Arithmetic {
    enum Operation {
        PLUS,
        MINUS,
        TIMES;

        long apply(long a, long b) {
            return this == PLUS
                    ? Math.addExact(a, b)
                    : this == MINUS ? Math.subtractExact(a, b) : Math.multiplyExact(a, b);
        }

        double apply(double a, double b) {
            return this == PLUS ? a + b : this == MINUS ? a - b : a * b;
        }

        BigDecimal apply(BigDecimal a, BigDecimal b) {
            return this == PLUS ? a.add(b) : this == MINUS ? a.subtract(b) : a.multiply(b);
        }
    }

    private Arithmetic() {}

    /** Both stores have the same type, and so has the result. */
    static Store apply(Operation operation, Store left, Store right) {
        BitSet nulls = nullsOf(left, right);
        if (left instanceof LongStore a && right instanceof LongStore b) {
            return longs(
                    (IntegerType) left.type, left.size, nulls, row -> operation.apply(a.values[row], b.values[row]));
        }
        if (left instanceof DoubleStore a && right instanceof DoubleStore b) {
            return doubles(a, b, operation::apply);
        }
        return boxed(
                left.type,
                left.size,
                nulls,
                row -> convert(operation.apply(decimal(left, row), decimal(right, row)), left.type));
    }

    /** Both stores hold doubles. */
    static Store quotients(Store left, Store right) {
        return doubles((DoubleStore) left, (DoubleStore) right, (a, b) -> {
            requireDivisor(b != 0);
            return a / b;
        });
    }

    static Store quotients(Store left, Store right, int scale, RoundingMode rounding) {
        return boxed(BigNumberType.DECIMAL, left.size, nullsOf(left, right), row -> {
            BigDecimal divisor = decimal(right, row);
            requireDivisor(divisor.signum() != 0);
            return decimal(left, row).divide(divisor, scale, rounding);
        });
    }

    static Store convert(Store store, ValueType type) {
        if (store.type == type) {
            return store;
        }
        if (store instanceof LongStore whole && type instanceof IntegerType integer) {
            return ((IntegerType) store.type).max() <= integer.max()
                    ? new LongStore(integer, whole.values, store.nulls)
                    : longs(integer, store.size, store.nulls, row -> whole.values[row]);
        }
        if (store instanceof LongStore whole && type == FloatingType.DOUBLE) {
            return new DoubleStore(
                    FloatingType.DOUBLE,
                    Arrays.stream(whole.values).asDoubleStream().toArray(),
                    store.nulls);
        }
        return boxed(type, store.size, store.nulls, row -> convert((Number) store.value(row), type));
    }

    /** Only a floating type rounds. */
    static Object convert(Number number, ValueType type) {
        if (type instanceof FloatingType floating) {
            Object nearest = floating.fromDouble(number.doubleValue());
            if (Decimals.isFinite(number) && !Decimals.isFinite(nearest)) {
                throw misfit(type);
            }
            return nearest;
        }
        try {
            return ((NumberType) type).fromDecimal(decimal(number));
        } catch (Unreadable e) {
            throw misfit(type);
        }
    }

    static BigDecimal decimal(Store store, int row) {
        return decimal((Number) store.value(row));
    }

    private static BigDecimal decimal(Number number) {
        if (!Decimals.isFinite(number)) {
            throw new ArithmeticException("a value is not finite");
        }
        return Decimals.of(number);
    }

    private static Store longs(IntegerType type, int size, BitSet nulls, IntToLongFunction result) {
        long[] values = new long[size];
        forEachRow(size, nulls, row -> {
            values[row] = result.applyAsLong(row);
            if (values[row] < type.min() || values[row] > type.max()) {
                throw misfit(type);
            }
        });
        return new LongStore(type, values, nulls);
    }

    private static Store doubles(DoubleStore left, DoubleStore right, DoubleBinaryOperator operation) {
        FloatingType type = (FloatingType) left.type;
        BitSet nulls = nullsOf(left, right);
        double[] values = new double[left.size];
        forEachRow(left.size, nulls, row -> {
            double result = operation.applyAsDouble(left.values[row], right.values[row]);
            values[row] = type == FloatingType.FLOAT ? (float) result : result;
            if (Double.isInfinite(values[row])
                    && Double.isFinite(left.values[row])
                    && Double.isFinite(right.values[row])) {
                throw misfit(type);
            }
        });
        return new DoubleStore(type, values, nulls);
    }

    private static Store boxed(ValueType type, int size, BitSet nulls, IntFunction<Object> result) {
        return StoreBuilder.of(type, size, row -> {
            try {
                return nulls.get(row) ? null : result.apply(row);
            } catch (ArithmeticException e) {
                throw inRow(row, e);
            }
        });
    }

    private static void forEachRow(int size, BitSet nulls, IntConsumer step) {
        for (int row = 0; row < size; row++) {
            try {
                if (!nulls.get(row)) {
                    step.accept(row);
                }
            } catch (ArithmeticException e) {
                throw inRow(row, e);
            }
        }
    }

    private static BitSet nullsOf(Store left, Store right) {
        BitSet nulls = new BitSet();
        nulls.or(left.nulls);
        nulls.or(right.nulls);
        return nulls;
    }

    private static void requireDivisor(boolean nonZero) {
        if (!nonZero) {
            throw new ArithmeticException("division by zero");
        }
    }

    private static ArithmeticException misfit(ValueType type) {
        return new ArithmeticException("the value does not fit the type " + type.name());
    }

    private static ArithmeticException inRow(int row, ArithmeticException cause) {
        // The JIT may throw an exception without a message from a hot, exact operation.
        return new ArithmeticException("row " + (row + 1) + ": " + Objects.toString(cause.getMessage(), "overflow"));
    }
}
