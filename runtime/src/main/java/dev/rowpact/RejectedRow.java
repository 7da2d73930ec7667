package dev.rowpact;

import dev.rowpact.internal.report.KeptRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rejected row that a report keeps as an example. Its violations have the same row number. */
public final class RejectedRow {
    private final KeptRow kept;

    RejectedRow(KeptRow kept) {
        this.kept = kept;
    }

    /** The data row, counted from 1. */
    public long row() {
        return kept.row();
    }

    /** The line where the row starts, or null for data without lines. */
    public @Nullable Long line() {
        return kept.line() == 0 ? null : kept.line();
    }

    /** The cells of {@link Report#columns}, as written but shortened. A cell that is absent, malformed or hidden is null. */
    public List<@Nullable String> cells() {
        return kept.cells();
    }

    @Override
    public String toString() {
        return "row " + row() + ": " + cells();
    }
}
