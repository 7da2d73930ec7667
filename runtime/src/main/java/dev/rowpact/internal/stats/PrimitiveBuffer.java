package dev.rowpact.internal.stats;

import dev.rowpact.internal.block.DoubleVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.files.ScratchFile;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.ValueType;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Integers, floats or doubles, held as longs that sort as the values do. */
final class PrimitiveBuffer implements NumberBuffer {
    private static final int WORDS_AT_ONCE = 8192;

    private final ValueType type;
    private long[] longs = new long[0];
    private int size;

    PrimitiveBuffer(ValueType type) {
        this.type = type;
    }

    @Override
    public void addAll(Vector values, int rows) {
        if (size + rows > longs.length) {
            longs = Arrays.copyOf(longs, size + size / 2 + rows);
        }
        for (int row = 0; row < rows; row++) {
            if (values.hasValue(row)
                    && (!(values instanceof DoubleVector doubles) || Double.isFinite(doubles.values()[row]))) {
                longs[size++] = sortable(values.longKey(row));
            }
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public long footprint() {
        return size * 2L * Long.BYTES;
    }

    @Override
    public Selection.Run sort() {
        Arrays.sort(longs, 0, size);
        return new Selection.Run(size, index -> value(longs[index]));
    }

    @Override
    public Selection.Run spill(ScratchFile file) {
        int count = sort().size();
        long start = file.size();
        ByteBuffer bytes = ByteBuffer.allocate(Math.min(count, WORDS_AT_ONCE) * Long.BYTES);
        for (int at = 0; at < count; at += WORDS_AT_ONCE) {
            int words = Math.min(WORDS_AT_ONCE, count - at);
            bytes.clear().asLongBuffer().put(longs, at, words);
            file.append(bytes.limit(words * Long.BYTES));
        }
        clear();
        return new Selection.Run(count, index -> value(file.readLong(start + (long) index * Long.BYTES)));
    }

    @Override
    public void clear() {
        longs = new long[0];
        size = 0;
    }

    private BigDecimal value(long held) {
        return type instanceof FloatingType floating
                ? Decimals.of((Number) floating.fromDouble(Double.longBitsToDouble(sortable(held))))
                : BigDecimal.valueOf(held);
    }

    /** Turns a double's bits into a long of the same order, and back. */
    private long sortable(long bits) {
        return type instanceof FloatingType ? bits ^ ((bits >> 63) & Long.MAX_VALUE) : bits;
    }
}
