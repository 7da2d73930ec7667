package dev.rowpact.internal.block;

import dev.rowpact.internal.types.FloatingType;

/** Floats and doubles. */
public final class DoubleVector extends Vector {
    private final FloatingType type;
    private double[] values = new double[0];

    DoubleVector(FloatingType type) {
        this.type = type;
    }

    public double[] values() {
        return values;
    }

    @Override
    public void set(int row, Object value) {
        values[row] = ((Number) value).doubleValue();
    }

    @Override
    public Object get(int row) {
        return type.fromDouble(values[row]);
    }

    @Override
    public long longKey(int row) {
        return FloatingType.key(values[row]);
    }

    @Override
    void allocate(int capacity) {
        values = new double[capacity];
    }
}
