package dev.rowpact.pipeline.internal.run;

import dev.rowpact.pipeline.internal.config.TableConfig;
import dev.rowpact.pipeline.internal.storage.Storage;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file in land, and what a run has found out about it. One thread at a time works on it. */
public final class Arrival {
    public final TableConfig table;
    public final Storage.Listed file;
    public final Map<String, String> labels;

    /** Null until the file has been judged. */
    public @Nullable Verdict verdict;

    public @Nullable Decision decision;
    public boolean deliveredBefore;
    public boolean removed;

    /** It changed or left during the run, which then leaves it alone. */
    public boolean changed;

    public @Nullable String error;

    String version = "";
    List<String> drift = List.of();

    Arrival(TableConfig table, Storage.Listed file, Map<String, String> labels) {
        this.table = table;
        this.file = file;
        this.labels = labels;
    }

    boolean isInPlay() {
        return !changed && error == null;
    }

    boolean isValid() {
        return verdict != null && verdict.valid();
    }
}
