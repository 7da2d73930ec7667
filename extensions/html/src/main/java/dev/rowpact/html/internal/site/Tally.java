package dev.rowpact.html.internal.site;

import dev.rowpact.html.internal.Status;
import org.jspecify.annotations.Nullable;

/** The runs of a dataset or a contract, summed up. */
public record Tally(
        Link subject,
        long runs,
        long valid,
        RunLine last,
        @Nullable RunLine latestValid) {
    public static Tally of(Link subject, RunLine run) {
        boolean valid = run.status() == Status.VALID;
        return new Tally(subject, 1, valid ? 1 : 0, run, valid ? run : null);
    }

    public Tally plus(Tally other) {
        RunLine newestValid =
                latestValid == null || (other.latestValid != null && other.latestValid.id() > latestValid.id())
                        ? other.latestValid
                        : latestValid;
        return new Tally(
                subject,
                runs + other.runs,
                valid + other.valid,
                other.last.id() > last.id() ? other.last : last,
                newestValid);
    }
}
