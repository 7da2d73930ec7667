package dev.rowpact.internal.model;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;

/**
 * A rule that spans rows. Each block is summarised on its own, on any thread, and the summaries are merged in row
 * order, so the result does not depend on how the rows were divided.
 */
public interface SpanningJudge extends Judge {
    /** The state of one run. */
    interface State {
        Summary newSummary();
    }

    /** What one block adds to the state. It is used again for later blocks. */
    interface Summary {
        void summarise(Block block);

        /** Merges this into the state, which holds all earlier rows. The block's first row has the given number. */
        void merge(long firstRow, Failures out);
    }

    State start();
}
