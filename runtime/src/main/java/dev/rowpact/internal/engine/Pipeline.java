package dev.rowpact.internal.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Hands out checked batches in row order. One thread at a time fills a batch, and then checks it while the next is
 * being filled. The caller works too whenever the batch that it needs is not ready, so with one thread there are no
 * helpers at all.
 */
final class Pipeline implements AutoCloseable {

    private static final class Job {
        final Batch batch;
        boolean filled;
        boolean done;

        @Nullable
        Throwable failure;

        Job(Batch batch) {
            this.batch = batch;
        }
    }

    private final Feed feed;
    private final Plan plan;
    private final int threads;
    private final List<Thread> helpers = new ArrayList<>();
    private final Deque<Job> inOrder = new ArrayDeque<>();
    private final Deque<Batch> spare = new ArrayDeque<>();
    private @Nullable Batch handedOut;
    private final int blockRows;
    private long nextRow;
    private long rowsLeft;
    private int batchesLeft;
    private boolean filling;
    private boolean ended;
    private boolean limited;

    Pipeline(Feed feed, Plan plan, long firstRow) {
        RunSettings settings = plan.settings();
        this.nextRow = firstRow;
        this.blockRows = settings.blockRows();
        this.feed = feed;
        this.plan = plan;
        this.threads = settings.threads();
        this.rowsLeft = settings.rowLimit();
        this.batchesLeft = threads == 1 ? 1 : threads * 2 + 1;
    }

    /** The next batch, which is valid until the next call, or null at the end. */
    @Nullable
    Batch next() {
        recycle();
        for (Job job = awaitFirstOrClaim(); job != null; job = awaitFirstOrClaim()) {
            if (!job.done) {
                run(job);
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

    private synchronized void recycle() {
        if (handedOut != null) {
            spare.push(handedOut);
            handedOut = null;
            // Started only now, so that a table of one batch costs no thread.
            while (!ended && helpers.size() < threads - 1) {
                Thread helper = new Thread(this::help, "rowpact-" + (helpers.size() + 1));
                helper.setDaemon(true);
                helper.start();
                helpers.add(helper);
            }
            notifyAll();
        }
    }

    private synchronized @Nullable Job awaitFirstOrClaim() {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                if (inOrder.isEmpty() ? ended : inOrder.getFirst().done) {
                    return inOrder.poll();
                }
                if (canClaim()) {
                    return claim();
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
            run(job);
        }
    }

    private synchronized @Nullable Job awaitClaim() {
        try {
            while (!ended && !canClaim()) {
                wait();
            }
        } catch (InterruptedException e) {
            return null;
        }
        return ended ? null : claim();
    }

    private boolean canClaim() {
        return !ended && !filling && (batchesLeft > 0 || !spare.isEmpty());
    }

    private Job claim() {
        batchesLeft -= spare.isEmpty() ? 1 : 0;
        Job job = new Job(spare.isEmpty() ? feed.newBatch(plan) : spare.pop());
        inOrder.add(job);
        filling = true;
        return job;
    }

    private void run(Job job) {
        try {
            // One row more than the limit tells whether the table goes on.
            job.filled = job.batch.fill(rowsLeft < blockRows ? (int) rowsLeft + 1 : blockRows);
            endFilling(job);
            if (job.filled) {
                job.batch.check();
            }
        } catch (Throwable failure) {
            job.failure = failure;
        }
        finish(job);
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

    private synchronized void finish(Job job) {
        job.done = true;
        ended |= job.failure != null;
        notifyAll();
    }

    /** Waits for the helpers, so that no user code runs after a run has returned. */
    @Override
    public void close() {
        synchronized (this) {
            ended = true;
            notifyAll();
        }
        try {
            for (Thread helper : helpers) {
                helper.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
