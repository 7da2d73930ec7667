package dev.rowpact.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;

/** Collects a page of an optional column in the plain encoding. */
final class PageBuilder {
    private final BitSet present = new BitSet();
    private ByteBuffer values = allocate(16);
    private int entries;
    private int booleans;

    void startEntry(boolean hasValue) {
        present.set(entries++, hasValue);
    }

    void putBoolean(boolean value) {
        int bit = booleans++ & 7;
        if (bit == 0) {
            room(1).put((byte) 0);
        }
        if (value) {
            int last = values.position() - 1;
            values.put(last, (byte) (values.get(last) | (1 << bit)));
        }
    }

    void putInt(int value) {
        room(4).putInt(value);
    }

    void putLong(long value) {
        room(8).putLong(value);
    }

    void putFixed(byte[] bytes) {
        room(bytes.length).put(bytes);
    }

    void putText(byte[] utf8) {
        putInt(utf8.length);
        putFixed(utf8);
    }

    int size() {
        return values.position() + entries / 8;
    }

    /** The definition levels as one bit-packed run, and then the values. */
    byte[] body() {
        int groups = (entries + 7) / 8;
        ByteBuffer body = allocate(9 + groups + values.position()).putInt(0);
        int header = (groups << 1) | 1;
        for (; header >= 0x80; header >>>= 7) {
            body.put((byte) (header | 0x80));
        }
        body.put((byte) header).put(Arrays.copyOf(present.toByteArray(), groups));
        body.putInt(0, body.position() - 4).put(values.flip()).flip();
        byte[] bytes = new byte[body.remaining()];
        body.get(bytes);
        return bytes;
    }

    private ByteBuffer room(int count) {
        if (values.remaining() < count) {
            values = allocate(Math.max(2 * values.capacity(), values.position() + count))
                    .put(values.flip());
        }
        return values;
    }

    private static ByteBuffer allocate(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
