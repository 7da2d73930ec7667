package dev.rowpact;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.checks.Ranges;
import java.util.Comparator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A column whose values have an order. NaN passes none of the predicates. */
public class OrderedColumn<T, V> extends Column<T, V> {
    OrderedColumn(ColumnAccess<T> access) {
        super(access);
    }

    /** The rows with a greater value. */
    public final Predicate<T> gt(V bound) {
        return within(requireNonNull(bound), true, null, false);
    }

    /** The rows with this value or a greater one. */
    public final Predicate<T> ge(V bound) {
        return within(requireNonNull(bound), false, null, false);
    }

    /** The rows with a lesser value. */
    public final Predicate<T> lt(V bound) {
        return within(null, false, requireNonNull(bound), true);
    }

    /** The rows with this value or a lesser one. */
    public final Predicate<T> le(V bound) {
        return within(null, false, requireNonNull(bound), false);
    }

    /** The rows with a value from {@code min} to {@code max}, both included. */
    public final Predicate<T> between(V min, V max) {
        return within(requireNonNull(min), false, requireNonNull(max), false);
    }

    /** Sorts rows from the least value up, with nulls last. */
    public final Comparator<T> ascending() {
        return access.order(1);
    }

    /** Sorts rows from the greatest value down, with nulls last. */
    public final Comparator<T> descending() {
        return access.order(-1);
    }

    final Predicate<T> within(@Nullable Object min, boolean minExclusive, @Nullable Object max, boolean maxExclusive) {
        return access.where(Ranges.of(access.column().type(), min, minExclusive, max, maxExclusive));
    }

    /** Such a column that is unique without exception. */
    public static final class Key<T, V> extends OrderedColumn<T, V> implements KeyColumn<T, V> {
        Key(ColumnAccess<T> access) {
            super(access);
        }

        @Override
        public OrderedColumn<T, V> asColumn() {
            return this;
        }
    }
}
