package dev.rowpact.internal.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DoubleVector;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.model.CellTest;

/** Tests a floating value's sign bit, which no {@link DoubleRange} can, since its bounds take both zeros for one. */
public record SignBitTest(boolean negative) implements CellTest {
    @Override
    public boolean test(double value) {
        return !Double.isNaN(value) && (Double.doubleToRawLongBits(value) < 0) == negative;
    }

    @Override
    public boolean test(Object value) {
        return test(((Number) value).doubleValue());
    }

    @Override
    public void scan(Block block, int column, Failures out) {
        DoubleVector vector = (DoubleVector) block.vector(column);
        double[] values = vector.array();
        for (int row = 0, size = block.size(), start = vector.offset(); row < size; row++) {
            if (!test(values[start + row]) && vector.hasValue(row)) {
                out.add(row);
            }
        }
    }

    @Override
    public boolean takesPrimitives() {
        return true;
    }
}
