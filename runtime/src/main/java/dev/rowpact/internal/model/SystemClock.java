package dev.rowpact.internal.model;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;

/** The system's clock, which looks up its zone only when asked: that reads the JDK's whole database of zones. */
public final class SystemClock extends Clock {
    @Override
    public ZoneId getZone() {
        return ZoneId.systemDefault();
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return Clock.system(zone);
    }

    @Override
    public Instant instant() {
        return Instant.now();
    }
}
