package dev.rowpact.internal.block;

import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.LongBacked;

/** Integers, dates, enums and whatever else maps to longs. They are in an array of its own, or in a stretch of a user's. */
public final class LongVector extends Vector {
    private final LongBacked type;
    private long[] own = new long[0];
    private long[] array = own;
    private int offset;
    private int viewedRows;

    LongVector(LongBacked type) {
        this.type = type;
    }

    @Override
    public void reset(int rows, Bytes bytes) {
        super.reset(rows, bytes);
        useOwn(rows);
    }

    /** Stands for a stretch of an array, which it never writes to, until the next reset. */
    public void view(long[] values, int from, int rows) {
        clearGaps(rows);
        array = values;
        offset = from;
        viewedRows = rows;
    }

    /** The values, from index 0. A view is copied for this, which {@link #array} spares. */
    public long[] values() {
        if (array != own) {
            long[] viewed = array;
            int from = offset;
            useOwn(viewedRows);
            System.arraycopy(viewed, from, own, 0, viewedRows);
        }
        return own;
    }

    /** The values, from {@link #offset} on, for reading only. */
    public long[] array() {
        return array;
    }

    public int offset() {
        return offset;
    }

    @Override
    public void set(int row, Object value) {
        own[row] = type.toLong(value);
    }

    @Override
    public Object get(int row) {
        return type.fromLong(array[offset + row]);
    }

    @Override
    public long longKey(int row) {
        return array[offset + row];
    }

    @Override
    void allocate(int capacity) {
        own = new long[capacity];
    }

    private void useOwn(int rows) {
        own = own.length < rows ? new long[rows] : own;
        array = own;
        offset = 0;
    }
}
