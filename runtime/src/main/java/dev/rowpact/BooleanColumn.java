package dev.rowpact;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.function.Predicate;

/** A column of a {@code boolean} component. */
public class BooleanColumn<T> extends Column<T, Boolean> {
    BooleanColumn(ColumnAccess<T> access) {
        super(access);
    }

    /** The value in a row. */
    public final boolean getBoolean(T row) {
        return requireNonNull(get(row));
    }

    /** The rows where the value is true. */
    public final Predicate<T> isTrue() {
        return eq(true);
    }

    /** The rows where the value is false. */
    public final Predicate<T> isFalse() {
        return isTrue().negate();
    }

    /** Sorts rows with false first. */
    public final Comparator<T> ascending() {
        return access.order(1);
    }

    /** Sorts rows with true first. */
    public final Comparator<T> descending() {
        return access.order(-1);
    }

    /** Such a column that is unique without exception. */
    public static final class Key<T> extends BooleanColumn<T> implements KeyColumn<T, Boolean> {
        Key(ColumnAccess<T> access) {
            super(access);
        }

        @Override
        public BooleanColumn<T> asColumn() {
            return this;
        }
    }
}
