package dev.rowpact.internal.json;

import dev.rowpact.internal.read.KeyedHeader;
import dev.rowpact.internal.text.Bytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes that lead to a value, from the brace or comma to the colon. Once known, they need only be compared. */
final class KeyLead {
    final String name;
    final int length;

    KeyedHeader.@Nullable Key key;

    /** What came after this one last time. */
    @Nullable
    KeyLead next;

    private final byte[] text;
    private final long firstMask;
    private final long secondMask;
    private final long first;
    private final long second;

    KeyLead(String name, byte[] bytes, int start, int end) {
        this.name = name;
        this.length = end - start;
        this.text = Arrays.copyOfRange(bytes, start, end);
        this.firstMask = mask(length);
        this.secondMask = mask(Math.max(0, length - 8));
        this.first = Bytes.word(bytes, start) & firstMask;
        this.second = Bytes.word(bytes, start + 8) & secondMask;
    }

    private static long mask(int bytes) {
        return bytes >= 8 ? -1 : (1L << (bytes * 8)) - 1;
    }

    boolean isAt(byte[] bytes, int at, int lineEnd) {
        return (Bytes.word(bytes, at) & firstMask) == first
                && (Bytes.word(bytes, at + 8) & secondMask) == second
                && (length <= 16 || Arrays.equals(text, 0, length, bytes, at, Math.min(at + length, lineEnd)));
    }
}
