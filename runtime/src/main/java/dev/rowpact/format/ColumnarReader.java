package dev.rowpact.format;

import java.io.IOException;

/** A table with named fields that is stored by column, and so is read faster a run of rows at a time. */
public interface ColumnarReader extends TableReader {
    /**
     * Gives the cells of the next rows to the sink, in any order. The sink copies them, so a run of large cells should be
     * short: about a megabyte, or else one row.
     *
     * @param mostRows at least 1
     * @return how many rows the run has, which is 0 only at the end. No cell may have been given beyond them.
     */
    int next(ColumnSink run, int mostRows) throws IOException;

    /**
     * Does a little work for later runs, such as unpacking a page. Where a validation has several threads, any of them
     * calls this now and then, also during other calls. It must not throw: a failure is for {@code next} to meet in its turn.
     */
    default void prepare() {}
}
