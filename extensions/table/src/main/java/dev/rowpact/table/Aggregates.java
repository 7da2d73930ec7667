package dev.rowpact.table;

import dev.rowpact.internal.stats.Moments;
import dev.rowpact.internal.types.FloatingType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Figures of a store of numbers. Sums need not look for nulls in an array, whose places hold 0. */
final class Aggregates {
    private static final BigDecimal TWO_TO_THE_32 = BigDecimal.valueOf(1L << 32);
    private static final long MOST_EXACT_IN_DOUBLE = 1L << 53;

    private Aggregates() {}

    static Object sum(Store store) {
        try {
            if (!(store instanceof DoubleStore doubles)) {
                return Arithmetic.convert(exactSum(store), store.type);
            }
            double sum = Arrays.stream(doubles.values).sum();
            boolean overflowed =
                    !Double.isFinite(sum) && Arrays.stream(doubles.values).allMatch(Double::isFinite);
            return Arithmetic.convert(overflowed ? exactSum(store) : (Number) sum, store.type);
        } catch (ArithmeticException e) {
            throw new ArithmeticException("the sum does not fit the type " + store.type.name()
                    + "; widen the series first, with asLongs() or asDecimals()");
        }
    }

    static double mean(Store store, int count) {
        if (count == 0) {
            return Double.NaN;
        }
        if (store instanceof DoubleStore doubles) {
            double sum = Arrays.stream(doubles.values).sum();
            return Double.isFinite(sum)
                    ? sum / count
                    : Arrays.stream(doubles.values).map(value -> value / count).sum();
        }
        BigDecimal sum = exactSum(store);
        return sum.scale() == 0 && Math.abs(sum.doubleValue()) < MOST_EXACT_IN_DOUBLE
                ? sum.doubleValue() / count
                : sum.divide(BigDecimal.valueOf(count), MathContext.DECIMAL128).doubleValue();
    }

    static double stdDev(Store store, int count) {
        if (count < 2) {
            return Double.NaN;
        }
        if (store instanceof DoubleStore doubles) {
            double mean = mean(store, count);
            // Scaled, so that the squares neither overflow nor vanish.
            double[] deviations = rowsOf(store)
                    .mapToDouble(row -> Math.abs(doubles.values[row] - mean))
                    .toArray();
            double scale = Math.scalb(
                    1.0, Math.getExponent(Arrays.stream(deviations).max().orElseThrow()));
            double squares = Arrays.stream(deviations)
                    .map(each -> (each / scale) * (each / scale))
                    .sum();
            return scale * Math.sqrt(squares / (count - 1));
        }
        BigDecimal squares = rowsOf(store)
                .mapToObj(row -> Arithmetic.decimal(store, row).pow(2))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return Moments.ofSums(count, exactSum(store), squares)
                .standardDeviation(0)
                .doubleValue();
    }

    static double quantile(Store store, double share) {
        double[] all = ((DoubleStore) Arithmetic.convert(store, FloatingType.DOUBLE)).values;
        double[] sorted = rowsOf(store).mapToDouble(row -> all[row]).toArray();
        Arrays.sort(sorted);
        if (sorted.length == 0 || Double.isNaN(sorted[sorted.length - 1])) {
            return Double.NaN;
        }
        double position = share * (sorted.length - 1);
        int below = (int) position;
        double fraction = position - below;
        return fraction == 0 || sorted[below] == sorted[below + 1]
                ? sorted[below]
                : sorted[below] * (1 - fraction) + sorted[below + 1] * fraction;
    }

    private static BigDecimal exactSum(Store store) {
        if (!(store instanceof LongStore longs)) {
            return rowsOf(store)
                    .mapToObj(row -> Arithmetic.decimal(store, row))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
        }
        // Neither half can overflow in fewer than 2^31 rows.
        long high = 0;
        long low = 0;
        for (long value : longs.values) {
            high += value >> 32;
            low += value & 0xFFFFFFFFL;
        }
        return BigDecimal.valueOf(high).multiply(TWO_TO_THE_32).add(BigDecimal.valueOf(low));
    }

    private static IntStream rowsOf(Store store) {
        return IntStream.range(0, store.size).filter(row -> !store.isNull(row));
    }
}
