package dev.rowpact.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** Reads UTF-8 where it lies, in an array with the slack that {@link Bytes} gives. */
public final class Utf8 {
    private static final long LAST_SURROGATE = 0xBFBFED;

    // The states of an automaton. Each is the shift that finds its successor in a byte's transitions, and 0 is a dead
    // end.
    private static final int WHOLE = 6;
    private static final int ONE_MORE = 12;
    private static final int TWO_MORE = 18;
    private static final int THREE_MORE = 24;
    private static final int AFTER_E0 = 30;
    private static final int AFTER_ED = 36;
    private static final int AFTER_F0 = 42;
    private static final int AFTER_F4 = 48;
    private static final int STRETCH = 32;
    private static final long[] TRANSITIONS = new long[256];

    static {
        allow(WHOLE, 0x00, 0x7F, WHOLE);
        allow(WHOLE, 0xC2, 0xDF, ONE_MORE);
        allow(WHOLE, 0xE0, 0xE0, AFTER_E0);
        allow(WHOLE, 0xE1, 0xEC, TWO_MORE);
        allow(WHOLE, 0xED, 0xED, AFTER_ED);
        allow(WHOLE, 0xEE, 0xEF, TWO_MORE);
        allow(WHOLE, 0xF0, 0xF0, AFTER_F0);
        allow(WHOLE, 0xF1, 0xF3, THREE_MORE);
        allow(WHOLE, 0xF4, 0xF4, AFTER_F4);
        allow(ONE_MORE, 0x80, 0xBF, WHOLE);
        allow(TWO_MORE, 0x80, 0xBF, ONE_MORE);
        allow(THREE_MORE, 0x80, 0xBF, TWO_MORE);
        // These leave out overlong forms, surrogates, and what lies beyond Unicode.
        allow(AFTER_E0, 0xA0, 0xBF, ONE_MORE);
        allow(AFTER_ED, 0x80, 0x9F, ONE_MORE);
        allow(AFTER_F0, 0x90, 0xBF, TWO_MORE);
        allow(AFTER_F4, 0x80, 0x8F, TWO_MORE);
    }

    private Utf8() {}

    private static void allow(int state, int firstByte, int lastByte, int next) {
        for (int b = firstByte; b <= lastByte; b++) {
            TRANSITIONS[b] |= (long) next << state;
        }
    }

    /** Only the lowest six bits of a state count, as they do in a shift. */
    private static long step(long state, byte b) {
        return TRANSITIONS[b & 0xFF] >>> state;
    }

    /** The position of the first byte that is not ASCII, or {@code end}. */
    public static int skipAscii(byte[] bytes, int start, int end) {
        for (int at = start; at < end; at += 8) {
            long high = Bytes.word(bytes, at) & Bytes.HIGH_BITS;
            if (high != 0) {
                return Math.min(end, at + (Long.numberOfTrailingZeros(high) >>> 3));
            }
        }
        return end;
    }

    public static boolean isValid(byte[] bytes, int start, int end) {
        int first = skipAscii(bytes, start, end);
        return first == end || runsWhole(bytes, first, end);
    }

    private static boolean runsWhole(byte[] bytes, int start, int end) {
        long state = WHOLE;
        for (int at = start; at < end; ) {
            // A stretch at a time, since a branch on each character could not be predicted.
            for (int stop = Math.min(end, at + STRETCH); at < stop; at++) {
                state = step(state, bytes[at]);
            }
            at = (state & 63) == WHOLE ? skipAscii(bytes, at, end) : at;
        }
        return (state & 63) == WHOLE;
    }

    /** The position of the first byte that starts no character, or {@code end}. */
    public static int firstInvalid(byte[] bytes, int start, int end) {
        int at = skipAscii(bytes, start, end);
        while (at < end) {
            int length = sequenceLength(bytes, at, end);
            if (length == 0) {
                return at;
            }
            at = skipAscii(bytes, at + length, end);
        }
        return end;
    }

    /** The length of the character of several bytes that starts here, or 0 if it is not well formed. */
    public static int sequenceLength(byte[] bytes, int at, int end) {
        long state = WHOLE;
        for (int next = at; next < end && (state & 63) != 0; next++) {
            state = step(state, bytes[next]);
            if ((state & 63) == WHOLE) {
                return next + 1 - at;
            }
        }
        return 0;
    }

    public static int codePoints(byte[] bytes, int start, int end) {
        int following = 0;
        int at = start;
        for (; at + 8 <= end; at += 8) {
            following += followingBytes(Bytes.word(bytes, at));
        }
        return end - start - following - followingBytes(Bytes.shortWord(bytes, at, end - at));
    }

    private static int followingBytes(long word) {
        return Long.bitCount(word & ~(word << 1) & Bytes.HIGH_BITS);
    }

    /** Decodes text for a report, with each bad byte spelt out as {@code \xNN}. */
    public static String show(byte[] bytes, int start, int end) {
        if (isValid(bytes, start, end)) {
            return new String(bytes, start, end - start, UTF_8);
        }
        StringBuilder out = new StringBuilder();
        for (int at = start; at < end; ) {
            int bad = firstInvalid(bytes, at, end);
            out.append(new String(bytes, at, bad - at, UTF_8));
            // Where decoding has already lost the byte, a lone surrogate stands for it.
            boolean lost = bad + 3 <= end && Bytes.shortWord(bytes, bad, 3) == LAST_SURROGATE;
            if (bad < end) {
                out.append("\\x")
                        .append(lost ? "??" : HexFormat.of().withUpperCase().toHexDigits(bytes[bad]));
            }
            at = bad + (lost ? 3 : 1);
        }
        return out.toString();
    }
}
