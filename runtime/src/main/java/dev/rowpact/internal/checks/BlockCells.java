package dev.rowpact.internal.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DoubleVector;
import dev.rowpact.internal.block.LongVector;
import dev.rowpact.spi.Cells;
import org.jspecify.annotations.Nullable;

/** A row of a block, as generated code reads it. One is moved from row to row. */
public final class BlockCells implements Cells {
    private final Block block;
    private int row;

    public BlockCells(Block block) {
        this.block = block;
    }

    public BlockCells at(int row) {
        this.row = row;
        return this;
    }

    @Override
    public @Nullable Object get(int column) {
        return block.value(column, row);
    }

    @Override
    public long getLong(int column) {
        return ((LongVector) block.vector(column)).values()[row];
    }

    @Override
    public double getDouble(int column) {
        return ((DoubleVector) block.vector(column)).values()[row];
    }
}
