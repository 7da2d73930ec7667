package dev.rowpact.internal.block;

import dev.rowpact.internal.model.BoundColumn;
import java.util.List;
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

    /** The number of the first row in its table, counted from 1. */
    long firstRow();

    /** A row's number in its table, from which a block may have only some rows. */
    default long number(int row) {
        return firstRow() + row;
    }

    /** Whether the rule that sees this block applies to a row. */
    default boolean includes(int row) {
        return true;
    }

    /** Whether a row counts, and has a whole value in each of these columns. */
    default boolean hasValues(List<BoundColumn> columns, int row) {
        for (int i = 0; i < columns.size(); i++) {
            Vector values = vector(columns.get(i).index());
            if (!values.hasValue(row) || !values.isWhole(row)) {
                return false;
            }
        }
        return includes(row);
    }

    /** The line where a row starts, or 0 if the table has no lines. */
    long line(int row);

    /** Whether an integer was written just as {@link Long#toString} would write it. */
    boolean isPlainInteger(int column, int row);
}
