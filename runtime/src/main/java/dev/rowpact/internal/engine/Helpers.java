package dev.rowpact.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/** The threads that work beside a run's caller. Each works until nothing is left to do, and is called again when there is. */
final class Helpers {
    private final int most;
    private final @Nullable Executor given;
    private final Runnable work;
    private final List<Thread> ownThreads = new ArrayList<>();
    private @Nullable ExecutorService own;
    private int called;
    private int working;
    private boolean dismissed;

    Helpers(RunSettings settings, Runnable work) {
        this(settings, Integer.MAX_VALUE, work);
    }

    private Helpers(RunSettings settings, int most, Runnable work) {
        this.most = Math.min(most, settings.threads() - 1);
        this.given = settings.executor();
        this.work = work;
    }

    /** Does one piece of work on the caller's thread and on at most so many helpers. */
    static void share(RunSettings settings, int most, Runnable work) {
        Helpers helpers = new Helpers(settings, most, work);
        try {
            helpers.call();
            work.run();
        } finally {
            helpers.dismiss();
        }
    }

    /** Calls those that are not at work. It is for the caller's thread, which must hold no lock. */
    void call() {
        for (int missing = countMissing(); missing > 0; missing--) {
            try {
                executor().execute(this::help);
            } catch (RejectedExecutionException e) {
                // The caller does the work, and this helper is not asked for again.
            }
        }
    }

    /** Waits for those that have started, so that no user code runs after a run has returned. The rest will do nothing. */
    void dismiss() {
        if (own != null) {
            own.shutdown();
        }
        try {
            awaitIdle();
            for (Thread thread : ownThreads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void awaitIdle() throws InterruptedException {
        dismissed = true;
        while (working > 0) {
            wait();
        }
    }

    private synchronized int countMissing() {
        int missing = dismissed ? 0 : most - called;
        called += missing;
        return missing;
    }

    private Executor executor() {
        if (given != null) {
            return given;
        }
        if (own == null) {
            own = Executors.newCachedThreadPool(this::newThread);
        }
        return own;
    }

    private Thread newThread(Runnable task) {
        Thread thread = new Thread(task, "rowpact-helper");
        thread.setDaemon(true);
        ownThreads.add(thread);
        return thread;
    }

    private void help() {
        synchronized (this) {
            if (dismissed) {
                return;
            }
            working++;
        }
        try {
            work.run();
        } finally {
            synchronized (this) {
                working--;
                called--;
                notifyAll();
            }
        }
    }
}
