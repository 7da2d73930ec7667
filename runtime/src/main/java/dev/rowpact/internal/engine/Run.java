package dev.rowpact.internal.engine;

import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.report.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One validation of one table. It owns the feed and the consumer, and closes them. */
public final class Run implements AutoCloseable {
    private final Feed feed;
    private final Pipeline pipeline;
    private final Tally tally;
    private final @Nullable RowConsumer consumer;
    private boolean ended;
    private boolean complete;
    private boolean stopping;
    private boolean closed;

    private Run(Schema schema, Feed feed, RunSettings settings, @Nullable RowConsumer consumer) {
        Plan plan = new Plan(schema, feed, settings);
        this.feed = feed;
        this.pipeline = new Pipeline(feed, plan, settings);
        this.tally = new Tally(plan, feed, settings, consumer != null && consumer.needsReasons());
        this.consumer = consumer;
        if (consumer != null) {
            consumer.start(feed, schema);
        }
    }

    public static Run start(Schema schema, Feed feed, RunSettings settings, @Nullable RowConsumer consumer) {
        try {
            return new Run(schema, feed, settings, consumer);
        } catch (RuntimeException | Error e) {
            try (feed;
                    consumer) {
                throw e;
            }
        }
    }

    public static Outcome toEnd(Schema schema, Feed feed, RunSettings settings, @Nullable RowConsumer consumer) {
        try (Run run = start(schema, feed, settings, consumer)) {
            return run.finish();
        }
    }

    /** The next rows with their verdicts, valid until the next call, or null at the end. */
    public @Nullable Batch next() {
        if (ended) {
            return null;
        }
        // A run that throws stays ended and incomplete.
        ended = true;
        Batch batch = pipeline.next();
        while (stopping && batch != null && batch.size() == 0) {
            batch = pipeline.next();
        }
        if (batch == null || stopping) {
            complete = batch == null && !pipeline.wasLimited();
            return null;
        }
        batch.merge(tally.rows() + 1);
        int wanted = tally.rowsUntilStop(batch);
        boolean cutShort = wanted < batch.size();
        if (cutShort) {
            batch.cut(wanted);
        }
        List<Finding> findings = tally.add(batch);
        if (consumer != null) {
            consumer.accept(batch, findings);
        }
        stopping = tally.hasSeenEnough();
        ended = cutShort;
        return batch;
    }

    /** Checks the rows that are left, unless the run was closed, and gives the result. Call it once. */
    public Outcome finish() {
        while (next() != null) {
            // The tally takes each batch as it passes.
        }
        pipeline.close();
        List<String> notes = consumer == null || closed ? List.of() : consumer.finish();
        Outcome outcome = tally.outcome(complete, notes);
        close();
        return outcome;
    }

    @Override
    public void close() {
        ended = true;
        if (!closed) {
            closed = true;
            try (feed;
                    consumer) {
                pipeline.close();
            }
        }
    }
}
