package dev.rowpact.internal.block;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A block as a rule with a condition sees it: the rows that it does not apply to look unreadable, so it skips them. */
public final class MaskedBlock implements Block {
    private final Block block;
    private final BitSet applies;
    private final Map<Integer, Vector> vectors = new HashMap<>();

    public MaskedBlock(Block block, BitSet applies) {
        this.block = block;
        this.applies = applies;
    }

    @Override
    public boolean includes(int row) {
        return applies.get(row);
    }

    @Override
    public Vector vector(int column) {
        return vectors.computeIfAbsent(column, unused -> block.vector(column).masked(applies, size()));
    }

    @Override
    public @Nullable Object value(int column, int row) {
        return includes(row) ? block.value(column, row) : null;
    }

    @Override
    public @Nullable Object record(int row) {
        return includes(row) ? block.record(row) : null;
    }

    @Override
    public int size() {
        return block.size();
    }

    @Override
    public long number(int row) {
        return block.number(row);
    }

    @Override
    public long firstRow() {
        return block.firstRow();
    }

    @Override
    public @Nullable String written(int column, int row) {
        return block.written(column, row);
    }

    @Override
    public String shown(int column, int row) {
        return block.shown(column, row);
    }

    @Override
    public boolean wasPadded(int column, int row) {
        return block.wasPadded(column, row);
    }

    @Override
    public long line(int row) {
        return block.line(row);
    }

    @Override
    public boolean isPlainInteger(int column, int row) {
        return block.isPlainInteger(column, row);
    }
}
