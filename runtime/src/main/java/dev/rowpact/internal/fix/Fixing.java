package dev.rowpact.internal.fix;

import dev.rowpact.internal.report.Change;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Who hears of a run's corrections, beside its report. */
public record Fixing(@Nullable Consumer<Change> listener, boolean isLogged) {
    /** For a second tally of the same rows, whose changes the listener gets from the first. */
    public Fixing withoutListener() {
        return new Fixing(null, isLogged || listener != null);
    }
}
