package dev.rowpact.internal.block;

import org.jspecify.annotations.Nullable;

/** Consecutive rows of a table, as rules see them. Rows are numbered from 0 within the block. */
public interface Block {
    int size();

    Vector vector(int column);

    /** A cell's value, or null if it has none. */
    @Nullable
    Object value(int column, int row);

    /** A cell as it was written, or null if nothing was. */
    @Nullable
    String written(int column, int row);

    /** A cell as a message should show it. */
    String shown(int column, int row);

    /** Whether reading dropped white space around the cell. */
    boolean wasPadded(int column, int row);

    /** The record for a row, or null if none could be built. */
    @Nullable
    Object record(int row);
}
