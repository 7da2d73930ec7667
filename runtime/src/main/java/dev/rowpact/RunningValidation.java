package dev.rowpact;

import dev.rowpact.internal.engine.ChunkedRun;
import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.records.RecordFeed;
import java.util.Collections;

/**
 * Checks a table that arrives chunk after chunk and may never end. Rows are numbered, and order and keys hold, across
 * chunks. Keys and groups are remembered, past the memory budget in temporary files, until it is closed. An interrupt or
 * a failure of input or output closes it too. It is for one thread at a time.
 */
public final class RunningValidation<T> implements AutoCloseable {
    private final Schema schema;
    private final ChunkedRun run;

    RunningValidation(Schema schema, RunSettings settings) {
        this.schema = schema;
        this.run = new ChunkedRun(schema, new RecordFeed(Collections.emptyIterator()), settings);
    }

    /** Checks the next rows, and reports on them alone. Rules of the whole table are listed as skipped. */
    public Report add(Iterable<? extends T> chunk) {
        return new Report(run.add(new RecordFeed(chunk.iterator())), schema);
    }

    /** Reports on all rows so far, as if the table ended here. More may be added afterwards. */
    public Report report() {
        return new Report(run.soFar(), schema);
    }

    /** Forgets the keys and deletes any temporary files. Reports that it has given stay usable. */
    @Override
    public void close() {
        run.close();
    }
}
