package dev.rowpact.pipeline.internal.run;

import dev.rowpact.pipeline.internal.storage.Storage;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells from listings, one after another, which files have stopped changing. */
public final class Settling {
    private final long quietNanos;
    private Map<Storage.Listed, Long> firstSeen = new HashMap<>();

    public Settling(Duration quiet) {
        this.quietNanos = quiet.toNanos();
    }

    /** The files that earlier listings have shown just so for the whole quiet time. */
    public Set<Storage.Listed> settled(List<Storage.Listed> listing, long nowNanos) {
        Map<Storage.Listed, Long> before = firstSeen;
        firstSeen = new HashMap<>();
        listing.forEach(file -> firstSeen.put(file, before.getOrDefault(file, nowNanos)));
        return listing.stream()
                .filter(file -> nowNanos - before.getOrDefault(file, nowNanos) >= quietNanos)
                .collect(Collectors.toSet());
    }
}
