package dev.rowpact.table;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.checks.Ranges;
import org.jspecify.annotations.Nullable;

/** A series whose values have an order. NaN passes none of the comparisons here. */
public class OrderedSeries<V> extends Series<V> {
    OrderedSeries(Store store, Object alignment) {
        super(store, alignment);
    }

    /** The least value, NaN if there is one, or null if there are no values. */
    public final @Nullable V min() {
        return extreme(-1);
    }

    /** The greatest value, NaN if there is one, or null if there are no values. */
    public final @Nullable V max() {
        return extreme(1);
    }

    /** The rows with a greater value. */
    public Mask gt(V bound) {
        return within(requireNonNull(bound), null, true);
    }

    /** The rows with this value or a greater one. */
    public Mask ge(V bound) {
        return within(requireNonNull(bound), null, false);
    }

    /** The rows with a lesser value. */
    public Mask lt(V bound) {
        return within(null, requireNonNull(bound), true);
    }

    /** The rows with this value or a lesser one. */
    public Mask le(V bound) {
        return within(null, requireNonNull(bound), false);
    }

    /** The rows where this is greater than the other. */
    public final Mask gt(OrderedSeries<V> other) {
        return signs(other, 1, 1);
    }

    /** The rows where this is at least the other. */
    public final Mask ge(OrderedSeries<V> other) {
        return signs(other, 0, 1);
    }

    /** The rows where this is less than the other. */
    public final Mask lt(OrderedSeries<V> other) {
        return signs(other, -1, -1);
    }

    /** The rows where this is at most the other. */
    public final Mask le(OrderedSeries<V> other) {
        return signs(other, -1, 0);
    }

    @Override
    public OrderedSeries<V> filter(Mask mask) {
        return new OrderedSeries<>(chosen(mask), mask);
    }

    @Override
    public OrderedSeries<V> orElse(V value) {
        return new OrderedSeries<>(filled(value), alignment);
    }

    final Mask within(@Nullable Object min, @Nullable Object max, boolean exclusive) {
        return mask(store.matching(Ranges.of(store.type, min, exclusive, max, exclusive)));
    }

    private Mask signs(OrderedSeries<V> other, int least, int most) {
        return pairs(other, (a, b) -> {
            int sign = store.type.compare(a, b);
            return sign >= least && sign <= most;
        });
    }

    private @Nullable V extreme(int direction) {
        int best = -1;
        for (int row = 0; row < size(); row++) {
            if (store instanceof DoubleStore doubles && Double.isNaN(doubles.values[row])) {
                return get(row);
            }
            if (!store.isNull(row) && (best < 0 || direction * store.compare(row, best) > 0)) {
                best = row;
            }
        }
        return best < 0 ? null : get(best);
    }
}
