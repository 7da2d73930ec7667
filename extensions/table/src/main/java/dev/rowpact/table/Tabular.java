package dev.rowpact.table;

import dev.rowpact.ByteColumn;
import dev.rowpact.Column;
import dev.rowpact.IntColumn;
import dev.rowpact.NumberColumn;
import dev.rowpact.OrderedColumn;
import dev.rowpact.ShortColumn;
import dev.rowpact.internal.types.IntegerType;

/** Rows of one contract whose columns can be read as series: a {@link Table} or a {@link Group}. */
public abstract class Tabular<T> {
    Tabular() {}

    /** The number of rows. */
    public abstract int size();

    /** A column's values. */
    public final <V> Series<V> column(Column<T, V> column) {
        return new Series<>(store(column), alignment());
    }

    /** A column's values, which have an order. */
    public final <V> OrderedSeries<V> column(OrderedColumn<T, V> column) {
        return new OrderedSeries<>(store(column), alignment());
    }

    /** A column's numbers. */
    public final <V extends Number> NumberSeries<V> column(NumberColumn<T, V> column) {
        return new NumberSeries<>(store(column), alignment());
    }

    /** A column's ints as longs, so that sums and products have room. */
    public final NumberSeries<Long> column(IntColumn<T> column) {
        return longs(column);
    }

    /** A column's shorts as longs, so that sums and products have room. */
    public final NumberSeries<Long> column(ShortColumn<T> column) {
        return longs(column);
    }

    /** A column's bytes as longs, so that sums and products have room. */
    public final NumberSeries<Long> column(ByteColumn<T> column) {
        return longs(column);
    }

    /** Throws for a column of another contract. */
    abstract Store store(Column<T, ?> column);

    /** An object that is the same for all series and masks of the same rows in the same order. */
    abstract Object alignment();

    private NumberSeries<Long> longs(Column<T, ?> column) {
        return new NumberSeries<>(Arithmetic.convert(store(column), IntegerType.LONG), alignment());
    }
}
