package dev.rowpact.internal.model;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A built-in rule whose failures are found while reading, each with its message as the detail. */
record ReportedJudge(List<BoundColumn> columns) implements Judge {
    @Override
    public void judge(Block block, Failures out) {}

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        return String.valueOf(detail);
    }
}
