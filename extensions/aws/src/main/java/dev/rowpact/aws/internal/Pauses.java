package dev.rowpact.aws.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;

/** Waiting, for code that may throw only {@link IOException}. */
final class Pauses {
    private Pauses() {}

    static void take(Duration pause) throws InterruptedIOException {
        try {
            Thread.sleep(pause.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    /** The pause after a failed attempt, counted from 1. */
    static void backOff(int attempt) throws InterruptedIOException {
        take(Duration.ofMillis(50L << attempt));
    }
}
