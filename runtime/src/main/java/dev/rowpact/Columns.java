package dev.rowpact;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.arrays.ArrayColumn;
import dev.rowpact.internal.arrays.ArrayTable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table in memory as named columns of one length, for {@link Source#of(Columns, String)}.
 *
 * <pre>{@code
 * Columns prices = Columns.empty().with("day", days).with("high", highs).with("low", lows);
 * Report report = PriceContract.INSTANCE.validate(Source.of(prices, "prices"));
 * }</pre>
 *
 * <p>The arrays and lists are not copied and never written to. They may change between runs, but not during one. Each
 * {@code with} returns a copy with one more column, and throws {@link IllegalArgumentException} if the name is taken or
 * the length is not that of the others.
 */
public final class Columns {
    private static final Columns EMPTY = new Columns(new ArrayTable(List.of(), List.of()));

    private final ArrayTable table;

    private Columns(ArrayTable table) {
        this.table = table;
    }

    /** No columns yet. */
    public static Columns empty() {
        return EMPTY;
    }

    /** Adds doubles. NaN is a value, not a null. */
    public Columns with(String name, double[] values) {
        return with(name, new ArrayColumn.Doubles(requireValues(name, values)));
    }

    /** Adds floats. NaN is a value, not a null. */
    public Columns with(String name, float[] values) {
        return with(name, new ArrayColumn.Floats(requireValues(name, values)));
    }

    /** Adds longs. */
    public Columns with(String name, long[] values) {
        return with(name, new ArrayColumn.Longs(requireValues(name, values)));
    }

    /** Adds ints. */
    public Columns with(String name, int[] values) {
        return with(name, new ArrayColumn.Ints(requireValues(name, values)));
    }

    /** Adds booleans. */
    public Columns with(String name, boolean[] values) {
        return with(name, new ArrayColumn.Booleans(requireValues(name, values)));
    }

    /** Adds text or other values, which may be null. */
    public Columns with(String name, @Nullable Object[] values) {
        return with(name, Arrays.asList(requireValues(name, values)));
    }

    /** Adds text or other values, which may be null. A list without fast access by index is copied for each run. */
    public Columns with(String name, List<?> values) {
        return with(name, new ArrayColumn.Values(requireValues(name, values)));
    }

    private Columns with(String name, ArrayColumn column) {
        return new Columns(table.with(requireNonNull(name, "a column's name is null"), column));
    }

    @Override
    public String toString() {
        return table.names().toString();
    }

    ArrayTable table() {
        return table;
    }

    private static <V> V requireValues(String name, @Nullable V values) {
        return requireNonNull(values, () -> "the values of the column " + name + " are null");
    }
}
