package dev.rowpact.internal.block;

import dev.rowpact.internal.text.Bytes;

/** Text, as slices of valid UTF-8 in the block's bytes. */
public final class TextVector extends Vector {
    private Bytes bytes = new Bytes();
    private int[] starts = new int[0];
    private int[] ends = new int[0];

    @Override
    public void reset(int rows, Bytes bytes) {
        super.reset(rows, bytes);
        this.bytes = bytes;
    }

    public byte[] bytes() {
        return bytes.array();
    }

    public int start(int row) {
        return starts[row];
    }

    public int end(int row) {
        return ends[row];
    }

    public void setSlice(int row, int start, int end) {
        starts[row] = start;
        ends[row] = end;
    }

    @Override
    public void set(int row, Object value) {
        starts[row] = bytes.size();
        bytes.append((String) value);
        ends[row] = bytes.size();
    }

    @Override
    public String get(int row) {
        return bytes.text(starts[row], ends[row]);
    }

    @Override
    public void appendKey(int row, Bytes key) {
        key.append(bytes.array(), starts[row], ends[row]);
        endText(key);
    }

    /** Ends text with a byte that UTF-8 never has. */
    static void endText(Bytes key) {
        key.reserve(1);
        key.array()[key.size()] = (byte) 0xFF;
        key.resize(key.size() + 1);
    }

    @Override
    void allocate(int capacity) {
        starts = new int[capacity];
        ends = new int[capacity];
    }
}
