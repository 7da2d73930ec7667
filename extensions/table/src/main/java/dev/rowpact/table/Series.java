package dev.rowpact.table;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.checks.ValueSets;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.ValueType;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One value or null for each row of a table or group. It is immutable. Values compare as the rules do, so {@code 1.50}
 * equals {@code 1.5}, and no comparison but {@link #isNull} chooses a null.
 *
 * <p>Series and masks can be combined only if they are of the same rows, and else {@link IllegalArgumentException} is thrown.
 */
public class Series<V> {
    final Store store;
    final Object alignment;

    Series(Store store, Object alignment) {
        this.store = store;
        this.alignment = alignment;
    }

    /** The number of rows. */
    public final int size() {
        return store.size;
    }

    /** The value at an index, counted from 0. */
    @SuppressWarnings("unchecked")
    public final @Nullable V get(int index) {
        return (V) store.get(Objects.checkIndex(index, size()));
    }

    /** The values, with their nulls, in a list that cannot be changed. */
    public final List<@Nullable V> toList() {
        return IntStream.range(0, size()).<@Nullable V>mapToObj(this::get).toList();
    }

    /** The number of values that are not null. */
    public final int count() {
        return size() - store.nulls.cardinality();
    }

    /** The number of different values that are not null. */
    public final int distinctCount() {
        return store.keys().count - (store.nulls.isEmpty() ? 0 : 1);
    }

    /** The rows with no value. */
    public final Mask isNull() {
        return mask(store.nulls);
    }

    /** The rows with a value. */
    public final Mask isNotNull() {
        return isNull().negate();
    }

    /** The rows with this value. */
    public final Mask eq(V value) {
        return in(List.of(value));
    }

    /** The rows with a value other than this. */
    public final Mask ne(V value) {
        return isNotNull().and(eq(value).negate());
    }

    /** The rows where both have the same value. */
    public final Mask eq(Series<V> other) {
        ValueType type = store.type;
        return pairs(other, (a, b) -> type.canonical(a).equals(type.canonical(b)));
    }

    /** The rows where both have a value, and not the same one. */
    public final Mask ne(Series<V> other) {
        return isNotNull().and(other.isNotNull()).and(eq(other).negate());
    }

    /** The rows with one of these values. */
    public final Mask in(Collection<? extends V> values) {
        return mask(store.matching(ValueSets.of(store.type, values)));
    }

    /** The rows with a value that passes. The test sees no nulls. */
    @SuppressWarnings("unchecked")
    public final Mask matching(Predicate<? super V> test) {
        return mask(store.rowsWhere(row -> test.test((V) store.value(row))));
    }

    /** The values of the chosen rows. */
    public Series<V> filter(Mask mask) {
        return new Series<>(chosen(mask), mask);
    }

    /** These values, with one in place of each null. */
    public Series<V> orElse(V value) {
        return new Series<>(filled(value), alignment);
    }

    /** It shows no values, which may be sensitive. */
    @Override
    public final String toString() {
        return store.type.name() + " series of " + Words.count(size(), "row");
    }

    final Mask mask(BitSet rows) {
        return new Mask(rows, size(), alignment);
    }

    final Mask pairs(Series<V> other, BiPredicate<Object, Object> test) {
        Store second = other.alignedWith(alignment);
        return mask(store.rowsWhere(row -> !second.isNull(row) && test.test(store.value(row), second.value(row))));
    }

    final Store alignedWith(Object rows) {
        Mask.requireAligned(rows, alignment);
        return store;
    }

    final Store chosen(Mask mask) {
        return alignedWith(mask.alignment).gather(Filtering.indexes(mask.chosen));
    }

    final Store filled(V value) {
        requireNonNull(value);
        return StoreBuilder.of(store.type, size(), row -> store.isNull(row) ? value : store.value(row));
    }
}
