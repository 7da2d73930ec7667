package dev.rowpact;

/**
 * A column in which no two rows have the same value: it alone has {@code @Unique} or {@code @PrimaryKey}, with no {@code
 * mostly}, {@code when} or warning. Unless it is also required, any number of rows may be null.
 *
 * <p>The generated constant is the {@code Key} of its usual class, such as {@link IntColumn.Key}, and has all of that
 * class's methods. Joins ask for this type on each side that must have at most one match.
 */
public sealed interface KeyColumn<T, V>
        permits BooleanColumn.Key,
                CharColumn.Key,
                ByteColumn.Key,
                ShortColumn.Key,
                IntColumn.Key,
                LongColumn.Key,
                FloatColumn.Key,
                DoubleColumn.Key,
                TextColumn.Key,
                NumberColumn.Key,
                OrderedColumn.Key,
                Column.Key {
    /** This same object, as a column. */
    Column<T, V> asColumn();
}
