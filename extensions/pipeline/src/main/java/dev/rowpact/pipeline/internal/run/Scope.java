package dev.rowpact.pipeline.internal.run;

import dev.rowpact.pipeline.internal.config.Config;
import dev.rowpact.pipeline.internal.storage.Storage;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which files a run takes, and how.
 *
 * @param onlyFile the path below land of a run on one file, which lists no others
 */
public record Scope(
        Kind kind, Predicate<Storage.Listed> sees, @Nullable String onlyFile) {
    /** A dry run writes nothing. The steps of a plan share their verdicts, even in a saved check. */
    public enum Kind {
        WHOLE,
        DRY,
        PLANNED
    }

    public Scope(Kind kind, Predicate<Storage.Listed> sees) {
        this(kind, sees, null);
    }

    public static Scope ofFile(String path) {
        return new Scope(Kind.WHOLE, file -> true, path);
    }

    List<Storage.Listed> list(Storage land) throws IOException {
        return onlyFile == null
                ? land.list("")
                : land.listStartingWith(onlyFile).stream()
                        .filter(file -> takes(file.path()) && !Storage.isHidden(onlyFile))
                        .toList();
    }

    /** Whether the run knows the records of a path. */
    boolean takes(String path) {
        return onlyFile == null || onlyFile.equals(path);
    }

    /** A saved check trusts no earlier verdict, since rules may go by the clock. But an event that comes twice is one arrival. */
    boolean checksAnew(Config config) {
        return config.isSavedCheck() && onlyFile == null;
    }

    /** Ends the names of the records that other kinds of run must not see. */
    String owner(Config config) {
        return !config.isSavedCheck() || kind == Kind.PLANNED
                ? ""
                : onlyFile != null ? "-once" : "-" + UUID.randomUUID();
    }
}
