package dev.rowpact.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A growing run of bytes. Its array always has slack, so a word can be loaded at any position up to its end. */
public final class Bytes {
    public static final long ONES = 0x0101010101010101L;
    public static final long HIGH_BITS = 0x8080808080808080L;

    private static final int SLACK = 24;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private byte[] array = new byte[SLACK];
    private int size;

    /** Eight bytes, with the first in the lowest bits. */
    public static long word(byte[] bytes, int at) {
        return (long) WORDS.get(bytes, at);
    }

    public static void setWord(byte[] bytes, int at, long word) {
        WORDS.set(bytes, at, word);
    }

    /** The first {@code length} bytes of a word, for a length of 0 to 7. */
    public static long shortWord(byte[] bytes, int at, int length) {
        return word(bytes, at) & ((1L << (length * 8)) - 1);
    }

    /** The high bit of the first zero byte of a word. Bits above it mean nothing. */
    public static long firstZero(long word) {
        return (word - ONES) & ~word & HIGH_BITS;
    }

    public static long hash(byte[] bytes, int start, int end, long seed) {
        long hash = seed + (end - start);
        int at = start;
        for (; at + 8 <= end; at += 8) {
            hash = mix(hash ^ word(bytes, at), seed);
        }
        return mix(hash ^ shortWord(bytes, at, end - at), seed);
    }

    /** Spreads a value's bits. Without the seed, no input can be prepared to collide. */
    public static long mix(long value, long seed) {
        long a = value ^ seed;
        long b = 0x9E3779B97F4A7C15L;
        return ((a * b) ^ Math.multiplyHigh(a, b)) * 0xBF58476D1CE4E5B9L;
    }

    /** The backing array, which a later append may replace. */
    public byte[] array() {
        return array;
    }

    public int size() {
        return size;
    }

    /** Sets the size, within the room that {@link #reserve} made. */
    public void resize(int size) {
        this.size = size;
    }

    public void reserve(int more) {
        long needed = (long) size + more + SLACK;
        if (needed > array.length) {
            array = Arrays.copyOf(array, Math.toIntExact(Math.max(needed, Math.min(array.length * 3L / 2, 1 << 30))));
        }
    }

    public void append(byte[] bytes, int start, int end) {
        reserve(end - start);
        System.arraycopy(bytes, start, array, size, end - start);
        size += end - start;
    }

    public void appendWord(long word) {
        reserve(8);
        setWord(array, size, word);
        size += 8;
    }

    /** Appends UTF-8. A lone surrogate is encoded as if it were a character, so different texts never coincide. */
    public void append(CharSequence text) {
        reserve(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = Character.codePointAt(text, i);
            i += Character.charCount(c);
            if (c < 0x80) {
                array[size++] = (byte) c;
                continue;
            }
            reserve(4 + text.length() - i);
            int following = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
            array[size++] = (byte) ((0xFF80 >> following) | (c >> (6 * following)));
            while (following-- > 0) {
                array[size++] = (byte) (0x80 | ((c >> (6 * following)) & 0x3F));
            }
        }
    }

    public String text(int start, int end) {
        return new String(array, start, end - start, UTF_8);
    }
}
