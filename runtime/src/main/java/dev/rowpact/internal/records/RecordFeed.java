package dev.rowpact.internal.records;

import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.Plan;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Records from an iterator. */
public record RecordFeed(Iterator<?> records) implements Feed {
    @Override
    public @Nullable String name() {
        return null;
    }

    @Override
    public Batch newBatch(Plan plan) {
        return new RecordBatch(plan, records);
    }

    @Override
    public void close() {}
}
