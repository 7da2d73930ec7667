package dev.rowpact.internal.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.TextVector;
import dev.rowpact.internal.model.CellTest;

/** Bounds a text's length in UTF-16 chars. */
public record CharCountTest(int min, int max) implements CellTest {
    @Override
    public boolean test(Object value) {
        int length = ((String) value).length();
        return length >= min && length <= max;
    }

    @Override
    public void scan(Block block, int column, Failures out) {
        TextVector texts = (TextVector) block.vector(column);
        for (int row = 0, size = block.size(); row < size; row++) {
            // A char takes one to three bytes, so most cells pass without being decoded.
            int bytes = texts.end(row) - texts.start(row);
            if ((bytes > max || bytes / 3 < min) && texts.hasValue(row) && !test(texts.get(row))) {
                out.add(row);
            }
        }
    }
}
