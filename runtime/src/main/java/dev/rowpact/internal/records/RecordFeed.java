package dev.rowpact.internal.records;

import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.Plan;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records from an iterator. */
public final class RecordFeed implements Feed {
    private Iterator<?> records;
    private List<@Nullable Object> kept = new ArrayList<>();

    public RecordFeed(Iterator<?> records) {
        this.records = records;
    }

    Iterator<?> records() {
        return records;
    }

    void keep(List<@Nullable Object> some) {
        kept.addAll(some);
    }

    @Override
    public void rewind() {
        records = kept.iterator();
        kept = new ArrayList<>();
    }

    @Override
    public @Nullable String name() {
        return null;
    }

    @Override
    public Batch newBatch(Plan plan) {
        return new RecordBatch(plan, this);
    }

    @Override
    public void close() {}
}
