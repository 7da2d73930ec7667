package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.text.Utf8;
import dev.rowpact.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Each value's number of code points must lie within bounds. */
public final class Lengths implements ValueTest {
    private final Bounds bounds;
    private final boolean[] shortLengths = new boolean[256];

    public Lengths(Bounds bounds) {
        this.bounds = bounds;
        for (int length = 0; length < shortLengths.length; length++) {
            shortLengths[length] = bounds.holds((long) length);
        }
    }

    @Override
    public @Nullable String complaint(Block block, int column, int row) {
        DynamicVector values = (DynamicVector) block.vector(column);
        int length = values.isText(row)
                ? Utf8.codePoints(values.bytes(), values.start(row), values.end(row))
                : ValueTest.text(block, column, row).length();
        boolean passes = length < shortLengths.length ? shortLengths[length] : bounds.holds((long) length);
        return passes ? null : "has " + Words.count(length, "character") + ", not " + bounds;
    }
}
