package dev.rowpact.internal.block;

import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.FloatingType;

/** Floats and doubles. They are in an array of its own, or in a stretch of a user's. */
public final class DoubleVector extends Vector {
    private final FloatingType type;
    private double[] own = new double[0];
    private double[] array = own;
    private int offset;
    private int viewedRows;

    DoubleVector(FloatingType type) {
        this.type = type;
    }

    @Override
    public void reset(int rows, Bytes bytes) {
        super.reset(rows, bytes);
        useOwn(rows);
    }

    /** Stands for a stretch of an array, which it never writes to, until the next reset. */
    public void view(double[] values, int from, int rows) {
        clearGaps(rows);
        array = values;
        offset = from;
        viewedRows = rows;
    }

    /** The values, from index 0. A view is copied for this, which {@link #array} spares. */
    public double[] values() {
        if (array != own) {
            double[] viewed = array;
            int from = offset;
            useOwn(viewedRows);
            System.arraycopy(viewed, from, own, 0, viewedRows);
        }
        return own;
    }

    /** The values, from {@link #offset} on, for reading only. */
    public double[] array() {
        return array;
    }

    public int offset() {
        return offset;
    }

    @Override
    public void set(int row, Object value) {
        own[row] = ((Number) value).doubleValue();
    }

    @Override
    public Object get(int row) {
        return type.fromDouble(array[offset + row]);
    }

    @Override
    public long longKey(int row) {
        return FloatingType.key(array[offset + row]);
    }

    @Override
    void allocate(int capacity) {
        own = new double[capacity];
    }

    private void useOwn(int rows) {
        own = own.length < rows ? new double[rows] : own;
        array = own;
        offset = 0;
    }
}
