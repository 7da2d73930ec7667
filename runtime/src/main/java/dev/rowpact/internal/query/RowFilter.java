package dev.rowpact.internal.query;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.Schema;
import java.util.function.Predicate;

/** A column's predicate, which keeps its parts so that a table can run it on arrays and build no records. */
public interface RowFilter<T> extends Predicate<T> {
    @Override
    default Predicate<T> and(Predicate<? super T> other) {
        return new And<>(this, requireNonNull(other));
    }

    @Override
    default Predicate<T> or(Predicate<? super T> other) {
        return new Or<>(this, requireNonNull(other));
    }

    @Override
    default Predicate<T> negate() {
        return new Not<>(this);
    }

    /** The column has a value, and it passes. */
    record OnCell<T>(Schema schema, int column, CellTest cellTest, Predicate<T> onRecords) implements RowFilter<T> {
        @Override
        public boolean test(T row) {
            return onRecords.test(row);
        }
    }

    /** The column has no value. */
    record OnNull<T>(Schema schema, int column, Predicate<T> onRecords) implements RowFilter<T> {
        @Override
        public boolean test(T row) {
            return onRecords.test(row);
        }
    }

    /** The second sees only the rows that the first accepts. */
    record And<T>(Predicate<T> first, Predicate<? super T> second) implements RowFilter<T> {
        @Override
        public boolean test(T row) {
            return first.test(row) && second.test(row);
        }
    }

    /** The second sees only the rows that the first refuses. */
    record Or<T>(Predicate<T> first, Predicate<? super T> second) implements RowFilter<T> {
        @Override
        public boolean test(T row) {
            return first.test(row) || second.test(row);
        }
    }

    /** The rows that another refuses. */
    record Not<T>(Predicate<T> opposite) implements RowFilter<T> {
        @Override
        public boolean test(T row) {
            return !opposite.test(row);
        }
    }
}
