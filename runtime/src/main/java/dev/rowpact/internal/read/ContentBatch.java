package dev.rowpact.internal.read;

import dev.rowpact.internal.engine.Plan;

/** The content of a nested column in one block, as rows of its own. They are handed to it, and no run drives it. */
final class ContentBatch extends DecodedBatch {
    ContentBatch(Plan plan, InnerDecoding decoding) {
        super(plan, decoding);
    }

    void hold(RawRows content) {
        raw = content;
    }

    @Override
    protected boolean fill(int mostRows) {
        throw new IllegalStateException("nested content comes from its outer rows");
    }

    @Override
    protected void keepForLater() {
        throw new IllegalStateException("nested content is kept with its outer rows");
    }
}
