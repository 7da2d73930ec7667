package dev.rowpact.pipeline.internal.run;

import dev.rowpact.internal.read.SourceErrors;
import dev.rowpact.pipeline.internal.storage.ChangedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Takes a step for many files at once. What goes wrong with one file stays with it, and the others go on. */
public record Crew(int threads) {
    interface Step {
        void take(Arrival arrival) throws IOException;
    }

    void each(List<Arrival> arrivals, Step step) {
        List<Callable<Object>> tasks = arrivals.stream()
                .filter(Arrival::isInPlay)
                .map(arrival -> Executors.callable(() -> take(step, arrival)))
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            for (Future<Object> task : pool.invokeAll(tasks)) {
                task.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    public static String explain(IOException failure) {
        return SourceErrors.reason(failure)
                + (failure instanceof FileSystemException at ? " (" + at.getFile() + ")" : "");
    }

    private static void take(Step step, Arrival arrival) {
        try {
            step.take(arrival);
        } catch (ChangedException | NoSuchFileException e) {
            arrival.changed = true;
        } catch (IOException e) {
            arrival.error = explain(e);
        } catch (UncheckedIOException | IllegalArgumentException e) {
            arrival.error = String.valueOf(e.getMessage());
        } catch (CancellationException interrupted) {
            throw interrupted;
        } catch (OutOfMemoryError e) {
            arrival.error = "out of memory; give Java more, or use fewer threads";
        } catch (RuntimeException e) {
            // Its message could quote a cell, and this goes into alerts.
            arrival.error = e.getClass().getName()
                    + Arrays.stream(e.getStackTrace())
                            .findFirst()
                            .map(frame -> " at " + frame)
                            .orElse("");
        }
    }
}
