package dev.rowpact.internal.engine;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.report.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An open table that batches fill themselves from. */
public interface Feed extends AutoCloseable {
    /** Whether the data has a column. */
    enum Presence {
        PRESENT,
        /** It is not there, and need not be. */
        ABSENT,
        /** It is not there, and must be. */
        MISSING
    }

    /** The name in reports, if the table has one. */
    @Nullable
    String name();

    Batch newBatch(Plan plan);

    /** So many that handing a block on costs little beside checking it, and so few that it stays in the cache. */
    default int mostBlockRows() {
        return 8192;
    }

    default Presence presence(int column) {
        return Presence.PRESENT;
    }

    /** Whether a fault of the header rejects every row. */
    default boolean rejectsEveryRow() {
        return false;
    }

    /** The violations of the header. It is asked once the rows have been read. */
    default List<Finding> headerFindings(long rows) {
        return List.of();
    }

    /** The names of all the data's columns, in its order, as far as so many rows show them. */
    default List<String> columnNames(Schema schema, long rows) {
        return schema.columns().stream()
                .filter(column -> presence(column.index()) == Presence.PRESENT)
                .map(BoundColumn::name)
                .toList();
    }

    /** The columns that the contract does not name, among so many rows. */
    default List<String> extraColumns(long rows) {
        return List.of();
    }

    /** What reading forgave or guessed in the table as a whole, up to the row that starts on a line. */
    default List<String> notes(long lastLine) {
        return List.of();
    }

    @Override
    void close();

    /** Starts again, with the rows that batches have kept for later. */
    void rewind();
}
