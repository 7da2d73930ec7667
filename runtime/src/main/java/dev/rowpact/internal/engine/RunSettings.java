package dev.rowpact.internal.engine;

import dev.rowpact.internal.fix.Fixing;
import dev.rowpact.internal.model.RunContext;
import dev.rowpact.internal.report.Finding;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How much of a table to check and to report. Columns is null for all of them, and fixing for no corrections. */
public record RunSettings(
        long keep,
        long stopAfter,
        long rowLimit,
        int threads,
        @Nullable Executor executor,
        int blockRows,
        @Nullable Set<Integer> columns,
        @Nullable Consumer<Finding> listener,
        @Nullable ProgressMeter progress,
        Reporting reporting,
        @Nullable Fixing fixing,
        RunContext context) {
    public boolean selects(int column) {
        return columns == null || columns.contains(column);
    }

    public RunSettings selecting(Set<Integer> only) {
        return new RunSettings(
                keep, stopAfter, rowLimit, threads, executor, blockRows, only, listener, progress, reporting, fixing,
                context);
    }

    public RunSettings withListener(Consumer<Finding> other) {
        return new RunSettings(
                keep, stopAfter, rowLimit, threads, executor, blockRows, columns, other, progress, reporting, fixing,
                context);
    }

    public RunSettings withoutListener() {
        return new RunSettings(
                keep,
                stopAfter,
                rowLimit,
                threads,
                executor,
                blockRows,
                columns,
                null,
                progress,
                reporting,
                fixing == null ? null : fixing.withoutListener(),
                context);
    }

    /** For the content of a nested column, all of which is checked. */
    public RunSettings forNested() {
        return new RunSettings(
                keep, Long.MAX_VALUE, Long.MAX_VALUE, 1, null, blockRows, null, null, null, reporting, null, context);
    }
}
