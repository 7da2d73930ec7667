package dev.rowpact.internal.engine;

import dev.rowpact.internal.keys.References;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.report.Outcome;
import dev.rowpact.internal.text.Words;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;

/** A validation of a table that arrives chunk after chunk, with one state for the rules that span rows. */
public final class ChunkedRun {
    private final Plan plan;
    private final Tally total;
    private boolean closed;

    /** The feed stands for the table as a whole, and has no rows. */
    public ChunkedRun(Schema schema, Feed table, RunSettings settings) {
        List<String> waiting = schema.rules().stream()
                .filter(rule -> rule.judge() instanceof References
                        || (rule.judge() instanceof SpanningJudge spanning && spanning.needsSurvey()))
                .map(rule -> rule.info().id())
                .toList();
        if (!waiting.isEmpty()) {
            throw new IllegalArgumentException("a running validation cannot check " + Words.list(waiting)
                    + ", since only a whole table can judge a row by it");
        }
        if (settings.rowLimit() != Long.MAX_VALUE || settings.stopAfter() != Long.MAX_VALUE) {
            throw new IllegalArgumentException("a running validation has no limit; stop feeding it instead");
        }
        this.plan = new Plan(schema, table::presence, settings, true);
        this.total = new Tally(plan, table, settings, false);
    }

    public Outcome add(Feed chunk) {
        requireOpen();
        Tally tally = new Tally(plan, chunk, plan.settings().withoutListener(), false);
        try (chunk;
                Pipeline pipeline = new Pipeline(chunk, plan, total.rows() + 1)) {
            for (Batch batch = pipeline.next(); batch != null; batch = pipeline.next()) {
                batch.merge();
                tally.add(batch);
                total.add(batch);
            }
        } catch (UncheckedIOException | CancellationException e) {
            // Keys may have been lost on their way to disk, and a later duplicate would then pass.
            close();
            throw e;
        }
        return tally.outcome(true, false, false, List.of());
    }

    public Outcome soFar() {
        requireOpen();
        return total.outcome(true, true, false, List.of());
    }

    public void close() {
        if (!closed) {
            closed = true;
            plan.release();
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the running validation has been closed, or has failed");
        }
    }
}
