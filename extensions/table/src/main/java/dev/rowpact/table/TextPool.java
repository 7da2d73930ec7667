package dev.rowpact.table;

import dev.rowpact.internal.text.Bytes;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Distinct texts as UTF-8, end to end, numbered from 0. It is only read once its store has been built. */
final class TextPool {
    private static final int MOST_CACHED = 1 << 16;
    private static final int MOST_BYTES = 2_000_000_000;

    private final long seed = ThreadLocalRandom.current().nextLong();
    private final Bytes bytes = new Bytes();
    private int[] offsets = new int[17];
    /** A hash in the high half, and in the low half one more than the text's number. */
    private long[] slots = new long[32];
    /** Threads may race to fill this, since a string is safe to publish so. */
    private @Nullable String[] cached = new String[16];

    private int size;

    int size() {
        return size;
    }

    Bytes bytes() {
        return bytes;
    }

    int start(int code) {
        return offsets[code];
    }

    int end(int code) {
        return offsets[code + 1];
    }

    /** The number of a text, which is added if it is new. The array must be that of a {@link Bytes}. */
    int add(byte[] text, int start, int end) {
        int hash = hash(text, start, end);
        int slot = slotOf(hash, text, start, end);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        if (end - start > MOST_BYTES - bytes.size()) {
            throw new IllegalArgumentException("a column of a table holds at most 2 GB of distinct text");
        }
        bytes.append(text, start, end);
        offsets[++size] = bytes.size();
        slots[slot] = ((long) hash << 32) | size;
        if (size * 2 == slots.length) {
            grow();
        }
        return size - 1;
    }

    /** The number here of another pool's text, or -1. */
    int find(TextPool other, int code) {
        byte[] text = other.bytes.array();
        int start = other.start(code);
        int end = other.end(code);
        return (int) slots[slotOf(hash(text, start, end), text, start, end)] - 1;
    }

    String text(int code) {
        if (code >= cached.length) {
            return decode(code);
        }
        String text = cached[code];
        if (text == null) {
            text = decode(code);
            cached[code] = text;
        }
        return text;
    }

    /** The order of UTF-8 is that of code points. */
    int compare(int a, int b) {
        return a == b ? 0 : Arrays.compareUnsigned(bytes.array(), start(a), end(a), bytes.array(), start(b), end(b));
    }

    private String decode(int code) {
        String text = bytes.text(start(code), end(code));
        return text.indexOf(0xFFFD) < 0 ? text : decodeWithSurrogates(code);
    }

    /** A record's string may hold half of a surrogate pair, which the JDK's decoder would replace. */
    private String decodeWithSurrogates(int code) {
        byte[] array = bytes.array();
        StringBuilder text = new StringBuilder();
        for (int at = start(code); at < end(code); ) {
            int ones = Integer.numberOfLeadingZeros(~(array[at] << 24));
            int point = array[at++] & (0x7F >> ones);
            for (int following = 1; following < ones; following++) {
                point = (point << 6) | (array[at++] & 0x3F);
            }
            text.appendCodePoint(point);
        }
        return text.toString();
    }

    private int hash(byte[] text, int start, int end) {
        return (int) (Bytes.hash(text, start, end, seed) >>> 32);
    }

    private int slotOf(int hash, byte[] text, int start, int end) {
        for (int slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
            int code = (int) slots[slot] - 1;
            if (code < 0
                    || ((int) (slots[slot] >>> 32) == hash
                            && Arrays.equals(bytes.array(), start(code), end(code), text, start, end))) {
                return slot;
            }
        }
    }

    private void grow() {
        long[] old = slots;
        slots = new long[old.length * 2];
        offsets = Arrays.copyOf(offsets, size * 2 + 1);
        cached = size < MOST_CACHED ? new String[size * 2] : cached;
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >>> 32) & (slots.length - 1);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }
}
