package dev.rowpact.internal.engine;

import dev.rowpact.internal.report.Finding;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How much of a table to check and to report. Columns is null for all of them. */
public record RunSettings(
        long keep,
        long stopAfter,
        long rowLimit,
        int threads,
        @Nullable Set<Integer> columns,
        @Nullable Consumer<Finding> listener) {
    public boolean selects(int column) {
        return columns == null || columns.contains(column);
    }
}
