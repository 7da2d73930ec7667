package dev.rowpact.internal.shapes;

import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.read.RawRows;

/** Leaves every cell to the careful way. */
final class NoShape extends Shape {
    NoShape(int field) {
        super(field, 0);
    }

    @Override
    public void read(RawRows rows, int from, int to, Vector out, Misses misses) {
        for (int row = from; row < to; row++) {
            misses.add(row);
        }
    }
}
