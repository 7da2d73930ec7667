package dev.rowpact.internal.profile;

import dev.rowpact.internal.stats.Moments;
import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.ValueType;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;

/** Finds the spread of at least one value of an ordered type that fits no primitive. */
final class ObjectSpreads {
    /** Beyond this scale an exact sum could fill the memory, as with 1 + 1e999999999. */
    private static final int MOST_SCALE = 10_000;

    private ObjectSpreads() {}

    static Spread of(ValueType type, List<Object> values) {
        Object min = values.get(0);
        Object max = min;
        for (Object value : values) {
            min = type.compare(value, min) == -1 ? value : min;
            max = type.compare(value, max) == 1 ? value : max;
        }
        if (type instanceof BigNumberType) {
            return ofNumbers(type, min, max, values);
        }
        TimeScale scale = TimeScale.of(type);
        if (scale == null) {
            return new Spread(min, max, null, null);
        }
        Histogram histogram = new Histogram(scale, TimeScale.SECONDS, TimeScale.secondOf(min), TimeScale.secondOf(max));
        for (Object value : values) {
            histogram.count(scale.coarsen(TimeScale.secondOf(value), TimeScale.SECONDS, histogram.level()));
        }
        return new Spread(min, max, null, histogram);
    }

    static Histogram histogramFor(ValueType type, BigDecimal low, BigDecimal high) {
        int finest = DecimalScale.finestLevel(
                low, high, DecimalScale.LONG_DIGITS, type == BigNumberType.INTEGER ? 0 : -MOST_SCALE);
        return new Histogram(
                DecimalScale.INSTANCE, finest, DecimalScale.cellOf(low, finest), DecimalScale.cellOf(high, finest));
    }

    private static Spread ofNumbers(ValueType type, Object min, Object max, List<Object> values) {
        List<BigDecimal> numbers = values.stream()
                .map(value -> Decimals.of((Number) value))
                .filter(number -> number.scale() >= -MOST_SCALE && number.scale() <= MOST_SCALE)
                .toList();
        if (numbers.isEmpty()) {
            return new Spread(min, max, null, null);
        }
        Histogram histogram = histogramFor(type, Collections.min(numbers), Collections.max(numbers));
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal squares = BigDecimal.ZERO;
        for (BigDecimal number : numbers) {
            sum = sum.add(number);
            squares = squares.add(number.multiply(number));
            histogram.count(DecimalScale.cellOf(number, histogram.level()));
        }
        return new Spread(min, max, Moments.ofSums(numbers.size(), sum, squares), histogram);
    }
}
