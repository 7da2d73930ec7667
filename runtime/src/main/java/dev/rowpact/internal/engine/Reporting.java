package dev.rowpact.internal.engine;

import dev.rowpact.internal.profile.OwnStatistic;
import dev.rowpact.internal.profile.ProfileListener;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a run says beyond its counts, and what it keeps to itself. Statistics are the user's own, or null for none at all. */
public record Reporting(
        boolean hidesValues,
        boolean rethrows,
        int keepRows,
        @Nullable List<OwnStatistic> statistics,
        @Nullable ProfileListener profileListener) {
    public static final Reporting USUAL = new Reporting(false, false, 0, null, null);

    boolean profiles() {
        return statistics != null || profileListener != null;
    }
}
