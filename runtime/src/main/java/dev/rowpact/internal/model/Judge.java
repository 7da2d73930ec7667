package dev.rowpact.internal.model;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule tied to its columns. It is immutable, and any thread may run it. */
public interface Judge {
    /** The columns that the rule reads. Its violations are placed at the first. */
    List<BoundColumn> columns();

    void judge(Block block, Failures out);

    /** The built-in message for a failure, which is worded only when someone will read it. */
    String message(Block block, int row, @Nullable Object detail);

    /** What a user's code threw for a failure whose detail does not hold it. */
    default @Nullable Throwable thrownFor(Block block, int row, @Nullable Object detail) {
        return null;
    }

    /** Whether the rule runs on whole records. */
    default boolean needsRecords() {
        return false;
    }

    /** Whether generated code runs the rule on records. The engine runs all others. Released code relies on the answer. */
    default boolean isGenerated() {
        return false;
    }

    /** The rule with what it needs of a run, such as a vocabulary. */
    default Judge forRun(RunContext context) {
        return this;
    }
}
