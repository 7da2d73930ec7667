package dev.rowpact.internal.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Hands out checked batches in row order. A batch reads ahead in its turn, scans that input on any thread, is filled in
 * its turn, and is checked on any thread. The caller works too whenever the batch that it needs is not ready, so with one
 * thread there are no helpers at all.
 */
final class Pipeline implements AutoCloseable {
    private enum Stage {
        SCANNING,
        SCANNED,
        CHECKING,
        DONE
    }

    private static final class Job {
        final Batch batch;
        Stage stage = Stage.SCANNING;
        int mostRows;
        boolean filled;

        @Nullable
        Throwable failure;

        Job(Batch batch) {
            this.batch = batch;
        }
    }

    private final Feed feed;
    private final Plan plan;
    private final int blockRows;
    private final Helpers helpers;
    private final Deque<Job> inOrder = new ArrayDeque<>();
    private final Deque<Job> unfilled = new ArrayDeque<>();
    private final Deque<Batch> spare = new ArrayDeque<>();
    private @Nullable Batch handedOut;
    private long nextRow;
    private long rowsLeft;
    private int batchesLeft;
    private boolean reading;
    private boolean filling;
    private boolean ended;
    private boolean limited;

    Pipeline(Feed feed, Plan plan, long firstRow) {
        RunSettings settings = plan.settings();
        this.nextRow = firstRow;
        this.blockRows = Math.min(settings.blockRows(), feed.mostBlockRows());
        this.feed = feed;
        this.plan = plan;
        this.helpers = new Helpers(settings, this::help);
        this.rowsLeft = settings.rowLimit();
        this.batchesLeft = settings.threads() == 1 ? 1 : settings.threads() * 2 + 1;
    }

    /** The next batch, which is valid until the next call, or null at the end. */
    @Nullable
    Batch next() {
        // Called only now, so that a table of one batch costs no thread.
        if (recycle()) {
            helpers.call();
        }
        for (Job job = awaitFirstOrClaim(); job != null; job = awaitFirstOrClaim()) {
            if (job.stage != Stage.DONE) {
                advance(job);
            } else if (job.failure instanceof Error error) {
                throw error;
            } else if (job.failure != null) {
                throw job.failure instanceof RuntimeException unchecked
                        ? unchecked
                        : new IllegalStateException(job.failure);
            } else {
                handedOut = job.batch;
                return job.filled ? job.batch : null;
            }
        }
        return null;
    }

    /** Whether the row limit left rows unread. */
    synchronized boolean wasLimited() {
        return limited;
    }

    /** Returns whether there is work for helpers. */
    private synchronized boolean recycle() {
        if (handedOut == null) {
            return false;
        }
        spare.push(handedOut);
        handedOut = null;
        notifyAll();
        return !ended;
    }

    private synchronized @Nullable Job awaitFirstOrClaim() {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                Job first = inOrder.peek();
                if (first != null && first.stage == Stage.DONE) {
                    return inOrder.poll();
                }
                if (ended && (first == null || first.stage != Stage.CHECKING)) {
                    return null;
                }
                Job claimed = claim();
                if (claimed != null) {
                    return claimed;
                }
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new CancellationException("the thread was interrupted");
    }

    private void help() {
        for (Job job = awaitClaim(); job != null; job = awaitClaim()) {
            advance(job);
        }
    }

    /** A helper waits only for steps that are under way, and never for the caller, who may be slow or gone. */
    private synchronized @Nullable Job awaitClaim() {
        Job claimed = claim();
        try {
            for (; claimed == null && !ended && (reading || !unfilled.isEmpty()); claimed = claim()) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return claimed;
    }

    /** The next job to fill if it is its turn, else a new one, else null. */
    private @Nullable Job claim() {
        Job job = unfilled.peek();
        if (ended) {
            return null;
        } else if (job != null && job.stage == Stage.SCANNED && !filling) {
            unfilled.remove();
            job.stage = Stage.CHECKING;
            filling = true;
        } else if (!reading && (batchesLeft > 0 || !spare.isEmpty())) {
            batchesLeft -= spare.isEmpty() ? 1 : 0;
            job = new Job(spare.isEmpty() ? feed.newBatch(plan) : spare.pop());
            inOrder.add(job);
            unfilled.add(job);
            reading = true;
        } else {
            return null;
        }
        // One row more than the limit tells whether the table goes on.
        job.mostRows = rowsLeft < blockRows ? (int) rowsLeft + 1 : blockRows;
        return job;
    }

    private void advance(Job job) {
        if (job.stage == Stage.SCANNING) {
            attempt(job, () -> job.batch.readAhead(job.mostRows));
            endReading();
            attempt(job, job.batch::scanAhead);
            reach(job, Stage.SCANNED);
        } else {
            attempt(job, () -> job.filled = job.batch.fill(job.mostRows));
            endFilling(job);
            if (job.filled) {
                attempt(job, job.batch::check);
            }
            reach(job, Stage.DONE);
        }
    }

    /** A failure waits with its job, so that the caller meets it after the same rows on any number of threads. */
    private static void attempt(Job job, Runnable step) {
        try {
            if (job.failure == null) {
                step.run();
            }
        } catch (Throwable failure) {
            job.failure = failure;
        }
    }

    private synchronized void endReading() {
        reading = false;
        notifyAll();
    }

    private synchronized void endFilling(Job job) {
        if (job.filled && job.batch.size() > rowsLeft) {
            job.batch.truncate((int) rowsLeft);
            limited = true;
        }
        int size = job.filled ? job.batch.size() : 0;
        job.batch.startAt(nextRow);
        nextRow += size;
        rowsLeft -= size;
        ended |= limited || !job.filled;
        filling = false;
        notifyAll();
    }

    private synchronized void reach(Job job, Stage stage) {
        job.stage = stage;
        ended |= stage == Stage.DONE && job.failure != null;
        notifyAll();
    }

    @Override
    public void close() {
        synchronized (this) {
            ended = true;
            notifyAll();
        }
        helpers.dismiss();
    }
}
