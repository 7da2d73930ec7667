package dev.rowpact.internal.profile;

import dev.rowpact.internal.report.Figures;
import dev.rowpact.internal.stats.Moments;
import dev.rowpact.internal.types.ValueType;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Where some values lie. It has what their type allows, and nothing if there are none. */
record Spread(
        @Nullable Object min,
        @Nullable Object max,
        @Nullable Moments moments,
        @Nullable Histogram histogram) {
    static final Spread NONE = new Spread(null, null, null, null);

    /** Of equal extremes, such as 1.5 and 1.50, the earlier stays. */
    Spread plus(Spread later, ValueType type) {
        return new Spread(
                either(min, later.min, (a, b) -> type.compare(b, a) == -1 ? b : a),
                either(max, later.max, (a, b) -> type.compare(b, a) == 1 ? b : a),
                either(moments, later.moments, Moments::plus),
                either(histogram, later.histogram, Histogram::plus));
    }

    @Nullable
    Double mean() {
        return moments == null ? null : finite(moments.mean(0));
    }

    @Nullable
    Double stdDev() {
        return moments == null || moments.count() < 2 ? null : finite(moments.standardDeviation(0));
    }

    List<Figures.Bin> bins() {
        return histogram == null ? List.of() : histogram.bins();
    }

    private static @Nullable Double finite(BigDecimal number) {
        double rounded = number.doubleValue();
        return Double.isFinite(rounded) ? rounded : null;
    }

    private static <V> @Nullable V either(@Nullable V one, @Nullable V other, BinaryOperator<V> both) {
        return one == null ? other : other == null ? one : both.apply(one, other);
    }
}
