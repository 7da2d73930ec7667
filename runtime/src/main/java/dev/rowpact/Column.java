package dev.rowpact;

import dev.rowpact.internal.checks.ValueSets;
import dev.rowpact.internal.model.Secrecy;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A column of the records {@code T}, with values {@code V}. For an {@code Optional} component, {@code V} is the type
 * inside, and null stands for empty.
 *
 * <p>Predicates compare as the rules do, so {@code 1.50} equals {@code 1.5}. None but {@link #isNull} accepts a null.
 * Columns are immutable.
 */
public class Column<T, V> {
    final ColumnAccess<T> access;

    Column(ColumnAccess<T> access) {
        this.access = access;
    }

    /** The name in the data and in reports: the component's, or its {@code @ColumnName}. */
    public final String name() {
        return access.column().name();
    }

    /** The name of the record's component. */
    public final String componentName() {
        return access.column().spec().component();
    }

    /** The class of the values, which is a primitive one if the component is. */
    public final Class<?> type() {
        return access.column().spec().javaType();
    }

    /** The type's name as reports give it, such as {@code int} or {@code LocalDate}. */
    public final String typeName() {
        return access.column().type().name();
    }

    /** The one spelling of the values that {@code @Format} allows, or null. */
    public final @Nullable String format() {
        return access.column().spec().reading().format();
    }

    /** The text that {@code @Default} puts in place of a null, or null. */
    public final @Nullable String defaultValue() {
        return access.column().spec().reading().defaultText();
    }

    /** The component's Javadoc, or an empty string. */
    public final String description() {
        return access.column().spec().description();
    }

    /** Whether data may lack this column. */
    public final boolean mayBeAbsent() {
        return access.column().spec().mayBeAbsent();
    }

    /** Whether the column, or one within it, is {@code @Sensitive}. */
    public final boolean isSensitive() {
        return Secrecy.holdsSensitive(access.column().spec());
    }

    /** The rules whose violations are reported at this column. */
    public final List<Rule> rules() {
        return access.schema().rules().stream()
                .filter(rule ->
                        rule.declared() != null && name().equals(rule.info().column()))
                .map(rule -> new Rule(rule.info()))
                .toList();
    }

    /** The value in a row. */
    @SuppressWarnings("unchecked")
    public final @Nullable V get(T row) {
        return (V) access.get(row);
    }

    /**
     * A copy of the row with this column's value changed. The record's constructor runs, and the rules do not.
     *
     * @throws NullPointerException if the value is null and the component is a primitive
     */
    public final T with(T row, @Nullable V value) {
        if (value == null && type().isPrimitive()) {
            throw new NullPointerException(this + " is a primitive, and cannot be null");
        }
        return access.with(row, value);
    }

    /** The rows with no value here. */
    public final Predicate<T> isNull() {
        return access.whereNull();
    }

    /** The rows with a value here. */
    public final Predicate<T> isNotNull() {
        return isNull().negate();
    }

    /** The rows with this value. */
    public final Predicate<T> eq(V value) {
        return in(List.of(value));
    }

    /** The rows with a value other than this. */
    public final Predicate<T> ne(V value) {
        return isNotNull().and(eq(value).negate());
    }

    /** The rows with one of these values. */
    public final Predicate<T> in(Collection<? extends V> values) {
        return access.where(ValueSets.of(access.column().type(), values));
    }

    @Override
    public final String toString() {
        return access.schema().spec().name() + "." + componentName();
    }

    /** Such a column that is unique without exception. */
    public static final class Key<T, V> extends Column<T, V> implements KeyColumn<T, V> {
        Key(ColumnAccess<T> access) {
            super(access);
        }

        @Override
        public Column<T, V> asColumn() {
            return this;
        }
    }
}
