package dev.rowpact.spi;

import dev.rowpact.CallOptions;
import dev.rowpact.CheckMode;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.calls.CallSettings;
import dev.rowpact.internal.calls.Modes;
import java.util.Objects;

/** Starts the calls of one wrapper. Any thread may use it. */
public final class Calls {
    private final CallSettings settings;
    private final CheckMode mode;

    /**
     * Settles the wrapper's mode.
     *
     * @throws IllegalStateException if the system property names no mode
     */
    public Calls(CallOptions options) {
        CheckMode ofProperty = Modes.ofProperty();
        this.settings = Bridge.get().settings(options);
        this.mode = Objects.requireNonNullElse(settings.mode(), ofProperty);
    }

    /** Starts a call of the method with this name. */
    public Call start(String method) {
        return new Call(method, Objects.requireNonNullElse(Modes.ofBlock(), mode), settings);
    }
}
