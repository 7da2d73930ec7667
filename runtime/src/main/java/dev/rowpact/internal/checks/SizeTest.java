package dev.rowpact.internal.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.NestedVector;
import dev.rowpact.internal.model.CellTest;

/** Tests the size of a list, set or map without building it. */
public record SizeTest(int min, int max) implements CellTest {
    @Override
    public boolean test(Object value) {
        return fits(NestedVector.sizeOf(value));
    }

    @Override
    public void scan(Block block, int column, Failures out) {
        NestedVector values = (NestedVector) block.vector(column);
        for (int row = 0; row < block.size(); row++) {
            if (values.hasValue(row) && !fits(values.size(row))) {
                out.add(row, "it " + complaintFor(values.size(row)));
            }
        }
    }

    @Override
    public String complaint(Object value) {
        return complaintFor(NestedVector.sizeOf(value));
    }

    private String complaintFor(int size) {
        return Counts.complaint(size, min, max, "element");
    }

    private boolean fits(int size) {
        return size >= min && size <= max;
    }
}
