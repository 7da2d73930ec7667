package dev.rowpact.internal.block;

import dev.rowpact.internal.types.ValueType;

/** Decimals or timestamps, each packed in a long where reading found that easy, and else as an object. */
public final class PackedVector extends ObjectVector {
    private final Packing packing;
    private long[] packed = new long[0];

    PackedVector(ValueType type, Packing packing) {
        super(type);
        this.packing = packing;
    }

    public Packing packing() {
        return packing;
    }

    /** With {@link Packing#NONE} for a row that holds an object. */
    public long[] packed() {
        return packed;
    }

    @Override
    public void set(int row, Object value) {
        super.set(row, value);
        packed[row] = Packing.NONE;
    }

    @Override
    public Object get(int row) {
        return packed[row] == Packing.NONE ? super.get(row) : packing.unpack(packed[row]);
    }

    @Override
    void allocate(int capacity) {
        super.allocate(capacity);
        packed = new long[capacity];
    }
}
