package dev.rowpact.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An open table, read row by row by one thread at a time. */
public interface TableReader extends Closeable {
    /**
     * The names of the fields, or null for a grid such as a sheet. A grid delivers all its rows, titles and header
     * among them, and may leave out empty ones.
     */
    @Nullable
    List<String> fields();

    /** Says, before the first row, which fields are needed. The others need not be read. A grid is not told. */
    default void select(BitSet fields) throws IOException {}

    /** Gives the next row's cells to the sink, or returns false at the end. A table that is cut short must throw. */
    boolean next(RowSink row) throws IOException;

    /** Lines for the report's notes, such as which of several sheets was read. */
    default List<String> notes() {
        return List.of();
    }
}
