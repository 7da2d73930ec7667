package dev.rowpact.spark.internal.home;

import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.RowConsumer;
import dev.rowpact.internal.model.Schema;
import java.util.List;

/** Takes a run's batches with their worded violations, and has nothing to finish or close. */
public abstract class Verdicts implements RowConsumer {
    private final boolean wordsAll;

    protected Verdicts(boolean wordsAll) {
        this.wordsAll = wordsAll;
    }

    @Override
    public void start(Feed feed, Schema schema) {}

    @Override
    public final boolean needsReasons() {
        return wordsAll;
    }

    @Override
    public final List<String> finish() {
        return List.of();
    }

    @Override
    public final void close() {}
}
