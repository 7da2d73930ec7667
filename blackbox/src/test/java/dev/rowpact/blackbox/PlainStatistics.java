package dev.rowpact.blackbox;

import static dev.rowpact.blackbox.PlainContract.decimal;
import static dev.rowpact.blackbox.PlainContract.key;

import dev.rowpact.annotations.Stat;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Statistics by their definitions. Nothing is divided or rooted, so that a value at its limit is judged exactly. */
final class PlainStatistics {
    private PlainStatistics() {}

    /** Whether a statistic of numbers is within bounds. It passes without a value, and fails with a NaN. */
    static <N extends Number> Predicate<List<N>> within(Stat stat, Object min, Object max) {
        return numbers -> switch (stat) {
            case MIN -> PlainStatistics.<N>quantileWithin("0", min, max).test(numbers);
            case MAX -> PlainStatistics.<N>quantileWithin("1", min, max).test(numbers);
            case MEDIAN -> PlainStatistics.<N>quantileWithin("0.5", min, max).test(numbers);
            case SUM -> hasNoNaN(numbers) && ratioWithin(sum(finite(numbers)), 1, min, max);
            case MEAN -> hasNoNaN(numbers) && ratioWithin(sum(finite(numbers)), numbers.size(), min, max);
            case STD_DEV -> {
                long n = numbers.size();
                List<BigDecimal> deviations = deviations(finite(numbers));
                yield n < 2
                        || (hasNoNaN(numbers)
                                && ratioWithin(
                                        dot(deviations, deviations),
                                        n * n * (n - 1),
                                        decimal(min).pow(2),
                                        decimal(max).pow(2)));
            }
            case DISTINCT_COUNT -> ratioWithin(distinct(numbers), 1, min, max);
            case DISTINCT_SHARE -> ratioWithin(distinct(numbers), numbers.size(), min, max);
            case QUANTILE -> throw new IllegalArgumentException("use quantileWithin");
        };
    }

    static <N extends Number> Predicate<List<N>> quantileWithin(String share, Object min, Object max) {
        return numbers ->
                numbers.isEmpty() || (hasNoNaN(numbers) && ratioWithin(quantile(finite(numbers), share), 1, min, max));
    }

    static <N extends Number> Function<List<N>, Predicate<N>> withinStdDevs(String limit) {
        // In one dimension the Mahalanobis distance is the number of standard deviations.
        return numbers -> {
            Predicate<List<Number>> test = mahalanobis(limit)
                    .apply(numbers.stream().map(x -> List.<Number>of(x)).toList());
            return x -> test.test(List.of(x));
        };
    }

    static <N extends Number> Function<List<N>, Predicate<N>> withinMads(String limit) {
        return numbers -> {
            List<BigDecimal> values = finite(numbers);
            if (values.isEmpty()) {
                return x -> false;
            }
            BigDecimal median = quantile(values, "0.5");
            BigDecimal mad = quantile(
                            values.stream().map(x -> x.subtract(median).abs()).toList(), "0.5")
                    .multiply(decimal("1.4826"));
            return x -> isFinite(x) && decimal(x).subtract(median).abs().compareTo(mad.multiply(decimal(limit))) <= 0;
        };
    }

    /**
     * A row's squared distance is n − 1 times its leverage: the sum of u[i]² ÷ u·u over an orthogonal basis of the centred
     * columns. Leaving out a column that the others span is what the pseudo-inverse does.
     */
    static Function<List<List<Number>>, Predicate<List<Number>>> mahalanobis(String limit) {
        return all -> {
            List<List<Number>> rows = all.stream()
                    .filter(row -> row.stream().allMatch(PlainStatistics::isFinite))
                    .toList();
            List<List<BigDecimal>> basis = basis(rows);
            List<BigDecimal> norms = basis.stream().map(u -> dot(u, u)).toList();
            return row -> {
                int i = rows.indexOf(row);
                if (i < 0) {
                    return false;
                }
                BigDecimal numerator = BigDecimal.ZERO;
                BigDecimal denominator = BigDecimal.ONE;
                for (int j = 0; j < basis.size(); j++) {
                    numerator = numerator
                            .multiply(norms.get(j))
                            .add(basis.get(j).get(i).pow(2).multiply(denominator));
                    denominator = denominator.multiply(norms.get(j));
                }
                return numerator
                                .multiply(decimal(rows.size() - 1))
                                .compareTo(decimal(limit).pow(2).multiply(denominator))
                        <= 0;
            };
        };
    }

    /** Gram and Schmidt's method, scaling up in place of dividing. */
    private static List<List<BigDecimal>> basis(List<List<Number>> rows) {
        List<List<BigDecimal>> basis = new ArrayList<>();
        for (int j = 0; !rows.isEmpty() && j < rows.get(0).size(); j++) {
            int column = j;
            List<BigDecimal> v = new ArrayList<>(deviations(
                    rows.stream().map(row -> decimal(row.get(column))).toList()));
            for (List<BigDecimal> u : basis) {
                BigDecimal norm = dot(u, u);
                BigDecimal shared = dot(u, v);
                for (int i = 0; i < v.size(); i++) {
                    v.set(i, v.get(i).multiply(norm).subtract(u.get(i).multiply(shared)));
                }
            }
            if (dot(v, v).signum() != 0) {
                basis.add(v);
            }
        }
        return basis;
    }

    /** Each value's deviation from the mean, times n. */
    private static List<BigDecimal> deviations(List<BigDecimal> values) {
        BigDecimal sum = sum(values);
        return values.stream()
                .map(x -> x.multiply(decimal(values.size())).subtract(sum))
                .toList();
    }

    private static BigDecimal quantile(List<BigDecimal> values, String share) {
        List<BigDecimal> sorted = values.stream().sorted().toList();
        BigDecimal position = decimal(share).multiply(decimal(sorted.size() - 1));
        BigDecimal below = sorted.get(position.intValue());
        BigDecimal above = sorted.get(Math.min(position.intValue() + 1, sorted.size() - 1));
        return below.add(above.subtract(below).multiply(position.remainder(BigDecimal.ONE)));
    }

    /** Nothing divided by nothing has no value, and passes. */
    private static boolean ratioWithin(BigDecimal numerator, long denominator, Object min, Object max) {
        return numerator.compareTo(decimal(min).multiply(decimal(denominator))) >= 0
                && numerator.compareTo(decimal(max).multiply(decimal(denominator))) <= 0;
    }

    private static BigDecimal distinct(List<?> values) {
        return decimal(values.stream().map(value -> key(value)).distinct().count());
    }

    private static BigDecimal dot(List<BigDecimal> u, List<BigDecimal> v) {
        return sum(IntStream.range(0, u.size())
                .mapToObj(i -> u.get(i).multiply(v.get(i)))
                .toList());
    }

    private static BigDecimal sum(List<BigDecimal> values) {
        return values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static List<BigDecimal> finite(List<? extends Number> numbers) {
        return numbers.stream()
                .filter(PlainStatistics::isFinite)
                .map(PlainContract::decimal)
                .toList();
    }

    private static boolean hasNoNaN(List<? extends Number> numbers) {
        return numbers.stream().noneMatch(x -> Double.isNaN(x.doubleValue()));
    }

    private static boolean isFinite(Number number) {
        return Double.isFinite(number.doubleValue());
    }
}
