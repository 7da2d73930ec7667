package dev.rowpact.internal.block;

import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.ValueType;

/** Values that fit no primitive. */
public class ObjectVector extends Vector {
    private final ValueType type;
    private Object[] values = new Object[0];

    ObjectVector(ValueType type) {
        this.type = type;
    }

    @Override
    public void set(int row, Object value) {
        values[row] = value;
    }

    @Override
    public Object get(int row) {
        return values[row];
    }

    @Override
    public void appendKey(int row, Bytes key) {
        key.append(type.canonical(get(row)).toString());
        TextVector.endText(key);
    }

    @Override
    void allocate(int capacity) {
        values = new Object[capacity];
    }
}
