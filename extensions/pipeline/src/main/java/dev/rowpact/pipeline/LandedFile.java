package dev.rowpact.pipeline;

import dev.rowpact.internal.text.Words;
import dev.rowpact.pipeline.internal.run.Arrival;
import dev.rowpact.pipeline.internal.run.Decision;
import dev.rowpact.pipeline.internal.run.Stores;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a run did with one file. */
public final class LandedFile {
    /** How far a file came. */
    public enum State {
        /** It has a verdict, and was not copied: in a saved check, a dry run or a part, or for want of a folder or a whole batch. */
        JUDGED,
        /** It was copied to the pass or the fail folder. */
        DELIVERED,
        /** An earlier run dealt with it, and neither it nor its contract has changed since. */
        UNCHANGED,
        /** It changed, or left land, during the run. The next run takes what is there. */
        CHANGED,
        /** Something kept the run from dealing with it. It stays in land, and the next run tries again. */
        ERROR
    }

    private final Arrival arrival;
    private final Stores stores;
    private final boolean wrote;

    LandedFile(Arrival arrival, Stores stores, boolean wrote) {
        this.arrival = arrival;
        this.stores = stores;
        this.wrote = wrote;
    }

    /** The table's name in the config. */
    public String table() {
        return arrival.table.name();
    }

    /** Where it arrived. */
    public String location() {
        return stores.land().location(arrival.file.path());
    }

    /** The named groups of its table's pattern. */
    public Map<String, String> labels() {
        return arrival.labels;
    }

    /** How far it came. */
    public State state() {
        if (arrival.error != null || arrival.changed) {
            return arrival.changed ? State.CHANGED : State.ERROR;
        }
        return arrival.deliveredBefore
                ? State.UNCHANGED
                : wrote && destination() != null ? State.DELIVERED : State.JUDGED;
    }

    /** Whether it was found to pass its contract. With {@code all-must-pass}, a valid file may still go to fail. */
    public boolean isValid() {
        return arrival.verdict != null && arrival.verdict.valid() && !arrival.changed;
    }

    /** Its verdict or its error, in a few words. */
    public String summary() {
        if (arrival.changed) {
            return "changed or left during the run";
        }
        return arrival.error != null || arrival.verdict == null
                ? String.valueOf(arrival.error)
                : arrival.verdict.summary();
    }

    /** Where its copy is, or in a dry run would be, or null. */
    public @Nullable String destination() {
        Decision decision = decision();
        return decision == null ? null : stores.destination(decision);
    }

    /** Where its log is, with the whole report, or null. */
    public @Nullable String log() {
        Decision decision = decision();
        return decision == null || !wrote ? null : stores.log().location(decision.log());
    }

    /** Whether this run took it out of land. */
    public boolean isRemoved() {
        return arrival.removed;
    }

    @Override
    public String toString() {
        State state = state();
        String verdict = state == State.CHANGED || state == State.ERROR ? "" : isValid() ? "valid, " : "invalid, ";
        String verb = state == State.UNCHANGED
                ? "; went earlier to "
                : !wrote ? "; would go to " : isRemoved() ? "; moved to " : "; copied to ";
        return Words.printable(
                location() + ": " + verdict + summary() + (destination() == null ? "" : verb + destination())
                        + (isValid() || log() == null ? "" : "; see " + log()));
    }

    private @Nullable Decision decision() {
        return arrival.error != null || arrival.changed ? null : arrival.decision;
    }
}
