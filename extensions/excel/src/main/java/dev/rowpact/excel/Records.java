package dev.rowpact.excel;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A cursor over BIFF8 records (MS-XLS). Data too long for one record goes on in CONTINUE records. POI's records are not
 * used because they hold shared strings without a limit, and make up empty ones for those that a damaged file lacks.
 */
final class Records {
    static final int BOF = 0x809;
    static final int EOF = 0x0A;
    static final int CONTINUE = 0x3C;

    private static final int HEAD = 4;

    private final SectorStream stream;
    /** Large enough for any record. */
    private final ByteBuffer window = ByteBuffer.allocate(1 << 17).order(ByteOrder.LITTLE_ENDIAN);

    private long windowStart;
    private int windowLength;
    private long nextRecord;

    Records(SectorStream stream, long start) {
        this.stream = stream;
        nextRecord = start;
    }

    /** Moves to the next record and returns its type. */
    int next() throws IOException {
        show(nextRecord, HEAD);
        int type = window.getChar();
        int length = window.getChar();
        show(nextRecord + HEAD, length);
        nextRecord += HEAD + length;
        return type;
    }

    int remaining() {
        return window.remaining();
    }

    /** Whether anything is left of this record or its continuations. */
    boolean hasMore() throws IOException {
        while (!window.hasRemaining()) {
            long here = nextRecord;
            if (next() != CONTINUE) {
                nextRecord = here;
                window.position(window.limit());
                return false;
            }
        }
        return true;
    }

    int u8() throws IOException {
        if (!hasMore()) {
            throw Failures.damaged("a record ends too early");
        }
        return window.get() & 0xFF;
    }

    int u16() throws IOException {
        return u8() | u8() << 8;
    }

    int i32() throws IOException {
        return u16() | u16() << 16;
    }

    long i64() throws IOException {
        return Integer.toUnsignedLong(i32()) | (long) i32() << 32;
    }

    void skip(long bytes) throws IOException {
        for (long i = 0; i < bytes; i++) {
            u8();
        }
    }

    /** Reads a string of this many characters, and passes over its formatting and phonetic guides. */
    String string(int length) throws IOException {
        if (length == 0 && !hasMore()) {
            return "";
        }
        int flags = u8();
        int runs = (flags & 8) == 0 ? 0 : u16();
        long phonetic = (flags & 4) == 0 ? 0 : Integer.toUnsignedLong(i32());
        char[] chars = new char[length];
        for (int i = 0; i < length; i++) {
            if (!window.hasRemaining()) {
                // Each continuation says anew whether characters take one byte or two.
                flags = u8();
            }
            if (window.remaining() < 1 + (flags & 1)) {
                throw Failures.damaged("a string ends too early");
            }
            chars[i] = (flags & 1) == 0 ? (char) (window.get() & 0xFF) : window.getChar();
        }
        skip(4L * runs + phonetic);
        return new String(chars);
    }

    private void show(long position, int length) throws IOException {
        if (position < windowStart || position + length > windowStart + windowLength) {
            windowStart = position;
            windowLength = (int) Math.max(length, Math.min(window.capacity(), stream.size() - position));
            stream.read(position, window.array(), 0, windowLength);
        }
        int start = (int) (position - windowStart);
        window.limit(start + length).position(start);
    }
}
