package dev.rowpact.format;

/**
 * Takes the cells of a run of rows, which count from 0. A cell that is not given is null. In the methods for many cells,
 * value {@code i} belongs to row {@code rows[i]}, for each {@code i} below {@code count}. The rows must increase, and the
 * arrays are neither kept nor changed.
 *
 * <p>Only the runtime implements this, and it may gain methods.
 */
public interface ColumnSink {
    /** A sink for single cells of a row, which lasts until the next call. */
    RowSink row(int row);

    /** Whether the cells given so far are so large that the run should take no further row. */
    boolean isFull();

    /** Gives integers. */
    void integers(int field, int[] rows, long[] values, int count);

    /** Gives doubles. */
    void floatings(int field, int[] rows, double[] values, int count);

    /** Gives dates as their epoch days. */
    void dates(int field, int[] rows, int[] epochDays, int count);

    /** Gives texts as slices of UTF-8, which are copied and checked. They may overlap or repeat. */
    void utf8(int field, int[] rows, byte[] bytes, int[] starts, int[] ends, int count);
}
