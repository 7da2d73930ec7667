package dev.rowpact;

import java.util.function.Predicate;

/**
 * A column of numbers, which can be compared with any {@code long} or {@code double}. As in an annotation, a double
 * means the decimal that was written.
 */
public class NumberColumn<T, V extends Number> extends OrderedColumn<T, V> {
    NumberColumn(ColumnAccess<T> access) {
        super(access);
    }

    /** The rows with this value. */
    public final Predicate<T> eq(long value) {
        return within(value, false, value, false);
    }

    /** The rows with this value. */
    public final Predicate<T> eq(double value) {
        return within(value, false, value, false);
    }

    /** The rows with a greater value. */
    public final Predicate<T> gt(long value) {
        return within(value, true, null, false);
    }

    /** The rows with a greater value. */
    public final Predicate<T> gt(double value) {
        return within(value, true, null, false);
    }

    /** The rows with this value or a greater one. */
    public final Predicate<T> ge(long value) {
        return within(value, false, null, false);
    }

    /** The rows with this value or a greater one. */
    public final Predicate<T> ge(double value) {
        return within(value, false, null, false);
    }

    /** The rows with a lesser value. */
    public final Predicate<T> lt(long value) {
        return within(null, false, value, true);
    }

    /** The rows with a lesser value. */
    public final Predicate<T> lt(double value) {
        return within(null, false, value, true);
    }

    /** The rows with this value or a lesser one. */
    public final Predicate<T> le(long value) {
        return within(null, false, value, false);
    }

    /** The rows with this value or a lesser one. */
    public final Predicate<T> le(double value) {
        return within(null, false, value, false);
    }

    /** The rows with a value other than this. */
    public final Predicate<T> ne(long value) {
        return isNotNull().and(eq(value).negate());
    }

    /** The rows with a value other than this. */
    public final Predicate<T> ne(double value) {
        return isNotNull().and(eq(value).negate());
    }

    /** The rows with a value from {@code min} to {@code max}, both included. */
    public final Predicate<T> between(long min, long max) {
        return within(min, false, max, false);
    }

    /** The rows with a value from {@code min} to {@code max}, both included. */
    public final Predicate<T> between(double min, double max) {
        return within(min, false, max, false);
    }

    /** Such a column that is unique without exception. */
    public static final class Key<T, V extends Number> extends NumberColumn<T, V> implements KeyColumn<T, V> {
        Key(ColumnAccess<T> access) {
            super(access);
        }

        @Override
        public NumberColumn<T, V> asColumn() {
            return this;
        }
    }
}
