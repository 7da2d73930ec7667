package dev.rowpact.parquet;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** A position in part of a page, which never passes that part's end. */
final class ByteCursor {
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    final byte[] bytes;
    private final int end;
    private int position;

    ByteCursor(byte[] bytes, int start, int end) {
        this.bytes = bytes;
        this.position = start;
        this.end = end;
    }

    static int intAt(byte[] bytes, int at) {
        return (int) INT.get(bytes, at);
    }

    static long longAt(byte[] bytes, int at) {
        return (long) LONG.get(bytes, at);
    }

    int remaining() {
        return end - position;
    }

    /** Passes over bytes, and returns where they start. */
    int take(long count) throws Damage {
        if (count < 0 || count > remaining()) {
            throw cutShort();
        }
        int start = position;
        position += (int) count;
        return start;
    }

    ByteCursor split(long count) throws Damage {
        int start = take(count);
        return new ByteCursor(bytes, start, position);
    }

    ByteCursor copy() {
        return new ByteCursor(bytes, position, end);
    }

    int readByte() throws Damage {
        return bytes[take(1)] & 0xff;
    }

    int readInt() throws Damage {
        return intAt(bytes, take(4));
    }

    long readVarint() throws Damage {
        long value = 0;
        for (int shift = 0; shift < 64; shift += 7) {
            int next = readByte();
            value |= (long) (next & 0x7f) << shift;
            if (next < 0x80) {
                return value;
            }
        }
        throw new Damage("a number in a page does not end");
    }

    long readZigzag() throws Damage {
        long value = readVarint();
        return (value >>> 1) ^ -(value & 1);
    }

    /** Up to 64 bits, lowest first, at a bit offset in the whole array. */
    long bits(long offset, int width) throws Damage {
        if (offset + width > 8L * end) {
            throw cutShort();
        }
        int at = (int) (offset >>> 3);
        int shift = (int) (offset & 7);
        if (width <= 56 && at <= bytes.length - 8) {
            return (longAt(bytes, at) >>> shift) & ((1L << width) - 1);
        }
        long value = 0;
        for (int have = -shift; have < width; have += 8) {
            long next = bytes[at++] & 0xff;
            value |= have < 0 ? next >>> shift : next << have;
        }
        return width == 64 ? value : value & ((1L << width) - 1);
    }

    /** The same for many numbers of up to 32 bits, one after another. */
    void bits(long offset, int width, int[] into, int from, int to) throws Damage {
        long last = offset + (long) (to - from) * width;
        if (last > 8L * end || (last >>> 3) > bytes.length - 8) {
            for (int i = from; i < to; i++) {
                into[i] = (int) bits(offset + (long) (i - from) * width, width);
            }
            return;
        }
        int first = (int) (offset >>> 3);
        int bit = (int) (offset & 7);
        long mask = (1L << width) - 1;
        for (int i = from; i < to; i++, bit += width) {
            into[i] = (int) ((longAt(bytes, first + (bit >>> 3)) >>> (bit & 7)) & mask);
        }
    }

    static Damage cutShort() {
        return new Damage("a page holds fewer values than it declares");
    }
}
