package dev.rowpact.internal.engine;

import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.report.Bands;
import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts one rule's late failures, from any thread, and keeps the earliest. */
final class LateTally implements SpanningJudge.LateFailures, Comparator<SpanningJudge.LateFailure> {
    private final Queue<SpanningJudge.LateFailure> earliest = new PriorityQueue<>(this);
    private final long keep;
    private final @Nullable RejectedRowSet rejected;
    private final Supplier<Bands> bands;
    private long count;
    private long newlyRejected;

    /** The rejected rows are null for a rule that rejects none. */
    LateTally(long keep, @Nullable RejectedRowSet rejected, Supplier<Bands> bands) {
        this.bands = bands;
        this.keep = keep;
        this.rejected = rejected;
    }

    @Override
    public synchronized void add(long row, Supplier<SpanningJudge.LateFailure> failure) {
        count++;
        bands.get().add(row);
        newlyRejected += rejected != null && rejected.add(row) ? 1 : 0;
        if (earliest.size() < keep) {
            earliest.add(failure.get());
        } else if (keep > 0 && row < earliest.element().row()) {
            earliest.remove();
            earliest.add(failure.get());
        }
    }

    /** The latest comes first, to be dropped first. */
    @Override
    public int compare(SpanningJudge.LateFailure one, SpanningJudge.LateFailure other) {
        return Long.compare(other.row(), one.row());
    }

    synchronized long count() {
        return count;
    }

    synchronized long newlyRejected() {
        return newlyRejected;
    }

    /** In no order. */
    synchronized Collection<SpanningJudge.LateFailure> kept() {
        return earliest;
    }
}
