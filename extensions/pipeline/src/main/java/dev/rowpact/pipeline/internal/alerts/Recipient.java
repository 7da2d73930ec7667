package dev.rowpact.pipeline.internal.alerts;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.text.Words;
import dev.rowpact.pipeline.Alert;
import dev.rowpact.pipeline.AlertAction;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Someone to tell, with the patience that the config allows.
 *
 * @param name as the config spells it, which is no secret
 * @param always whether valid files are worth telling of too
 */
public record Recipient(String name, boolean always, AlertAction action, int attempts, Duration timeout) {
    private static final long FIRST_PAUSE_MILLIS = 250;

    /** Throws the last attempt's failure. */
    public void send(Alert alert) throws IOException {
        try {
            for (int attempt = 1; ; attempt++) {
                try {
                    sendOnce(alert);
                    return;
                } catch (IOException e) {
                    Duration pause = e instanceof Refusal refusal ? refusal.pause() : Duration.ZERO;
                    if (attempt == attempts || pause.compareTo(timeout) > 0) {
                        throw e;
                    }
                    Thread.sleep(Math.max(pause.toMillis(), FIRST_PAUSE_MILLIS << (attempt - 1)));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        }
    }

    /** On a thread of its own, since a user's action may hang. */
    private void sendOnce(Alert alert) throws IOException, InterruptedException {
        FutureTask<Boolean> sending = new FutureTask<>(() -> {
            action.send(alert);
            return true;
        });
        Thread thread = new Thread(sending, "rowpact-alert");
        thread.setDaemon(true);
        thread.start();
        try {
            sending.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new IOException("no answer within " + Words.number(timeout.toMillis()) + " ms", e);
        } catch (ExecutionException e) {
            Throwable cause = requireNonNull(e.getCause());
            throw cause instanceof IOException failure && failure.getMessage() != null
                    ? failure
                    : new IOException(Words.describe(cause), cause);
        } finally {
            sending.cancel(true);
        }
    }
}
