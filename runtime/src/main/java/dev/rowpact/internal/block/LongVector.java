package dev.rowpact.internal.block;

import dev.rowpact.internal.types.LongBacked;

/** Integers, dates, enums and whatever else maps to longs. */
public final class LongVector extends Vector {
    private final LongBacked type;
    private long[] values = new long[0];

    LongVector(LongBacked type) {
        this.type = type;
    }

    public long[] values() {
        return values;
    }

    @Override
    public void set(int row, Object value) {
        values[row] = type.toLong(value);
    }

    @Override
    public Object get(int row) {
        return type.fromLong(values[row]);
    }

    @Override
    public long longKey(int row) {
        return values[row];
    }

    @Override
    void allocate(int capacity) {
        values = new long[capacity];
    }
}
