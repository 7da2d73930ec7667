package dev.rowpact.pipeline;

import java.io.IOException;

/** A way to tell someone of a run. */
@FunctionalInterface
public interface AlertAction {
    /**
     * Sends one alert, and throws if it may not have arrived. It is then tried again, in this run and in later ones, so an alert
     * can come twice, with the same {@link Alert#id}. A call that takes too long is interrupted. What it throws is shown to the
     * user, and must hold no secret.
     */
    void send(Alert alert) throws IOException;
}
