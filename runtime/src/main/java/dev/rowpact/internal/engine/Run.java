package dev.rowpact.internal.engine;

import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.report.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One validation of one table. It owns the feed and the consumer, and closes them. */
public final class Run implements AutoCloseable {
    private final Feed feed;
    private final Plan plan;
    private final Pipeline pipeline;
    private final Tally tally;
    private final @Nullable RowConsumer consumer;
    private final @Nullable ProgressMeter progress;
    private boolean started;
    private boolean surveyed;
    private boolean limited;
    private boolean ended;
    private boolean complete;
    private boolean stopping;
    private boolean closed;

    private Run(Schema schema, Feed feed, RunSettings settings, boolean acrossRows, @Nullable RowConsumer consumer) {
        this.feed = feed;
        this.plan = new Plan(schema, feed::presence, settings, acrossRows);
        this.pipeline = new Pipeline(feed, plan, 1);
        this.tally = new Tally(plan, feed, settings, consumer != null && consumer.needsReasons());
        this.consumer = consumer;
        this.progress = settings.progress();
        this.surveyed = !acrossRows;
        if (consumer != null) {
            consumer.start(feed, schema);
        }
    }

    public static Run start(
            Schema schema, Feed feed, RunSettings settings, boolean acrossRows, @Nullable RowConsumer consumer) {
        try {
            return new Run(schema, feed, settings, acrossRows, consumer);
        } catch (RuntimeException | Error e) {
            try (feed;
                    consumer) {
                throw e;
            }
        }
    }

    /** Makes the first pass, if one is needed. Tables that refer to each other must all have had it before any goes on. */
    public void survey() {
        Plan first = surveyed ? null : plan.survey();
        surveyed = true;
        if (first != null) {
            try (Pipeline pass = new Pipeline(feed, first, 1)) {
                for (Batch batch = pass.next(); batch != null; batch = pass.next()) {
                    batch.merge();
                    advance(batch);
                    batch.keepForLater();
                }
                limited = pass.wasLimited();
            }
            first.endSurvey(plan, !limited);
            feed.rewind();
            if (progress != null) {
                progress.startSecondPass();
            }
        }
    }

    /** The next rows with their verdicts, valid until the next call, or null at the end. */
    public @Nullable Batch next() {
        if (ended) {
            return null;
        }
        // A run that throws stays ended and incomplete.
        ended = true;
        if (!started) {
            started = true;
            survey();
            plan.dropUnready();
        }
        Batch batch = pipeline.next();
        while (stopping && batch != null && batch.size() == 0) {
            batch = pipeline.next();
        }
        if (batch == null || stopping) {
            complete = batch == null && !limited && !pipeline.wasLimited();
            return null;
        }
        batch.merge();
        int wanted = tally.rowsUntilStop(batch);
        boolean cutShort = wanted < batch.size();
        if (cutShort) {
            batch.cut(wanted);
        }
        List<Finding> findings = tally.add(batch);
        if (consumer != null) {
            consumer.accept(batch, findings);
        }
        advance(batch);
        stopping = tally.hasSeenEnough();
        ended = cutShort;
        return batch;
    }

    /** What it has counted so far. */
    public Subtotal subtotal() {
        return tally.subtotal();
    }

    /** Makes a run that has no rows report those that were checked elsewhere. */
    public void include(Elsewhere found) {
        tally.include(found);
    }

    public Feed.Presence presence(int column) {
        return feed.presence(column);
    }

    private void advance(Batch batch) {
        if (progress != null) {
            progress.addRows(batch.size());
        }
    }

    /** Checks the rows that are left, unless the run was closed, and gives the result. Call it once. */
    public Outcome finish() {
        try {
            RunSettings settings = plan.settings();
            boolean onlyReportIsWanted = !started
                    && consumer == null
                    && settings.listener() == null
                    && settings.reporting().keepRows() == 0
                    && settings.stopAfter() == Long.MAX_VALUE;
            if (onlyReportIsWanted && plan.holdFailuresBack()) {
                tally.expectLateFailures();
            }
            while (next() != null) {
                // The tally takes each batch as it passes.
            }
            pipeline.close();
            tally.addLateFailures();
            return tally.outcome(complete, complete, true, consumer == null || closed ? List.of() : consumer.finish());
        } finally {
            close();
        }
    }

    @Override
    public void close() {
        ended = true;
        if (!closed) {
            closed = true;
            try (feed;
                    consumer) {
                pipeline.close();
            } finally {
                plan.release();
                tally.release();
            }
        }
    }
}
