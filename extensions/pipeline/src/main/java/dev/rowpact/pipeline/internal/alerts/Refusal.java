package dev.rowpact.pipeline.internal.alerts;

import java.io.IOException;
import java.time.Duration;

/** A service's answer that says how long to wait before asking again. */
final class Refusal extends IOException {
    static final Duration UNTIL_THE_NEXT_RUN = Duration.ofDays(1);

    private static final long serialVersionUID = 1;

    private final Duration pause;

    Refusal(String message, Duration pause) {
        super(message);
        this.pause = pause;
    }

    Duration pause() {
        return pause;
    }
}
