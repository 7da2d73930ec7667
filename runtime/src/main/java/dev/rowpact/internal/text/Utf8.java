package dev.rowpact.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** Reads UTF-8 where it lies, in an array with the slack that {@link Bytes} gives. */
public final class Utf8 {
    private static final long LAST_SURROGATE = 0xBFBFED;

    private Utf8() {}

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
        return firstInvalid(bytes, start, end) == end;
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
        int first = bytes[at] & 0xFF;
        int length = first < 0xC2 || first > 0xF4 ? 0 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
        if (length == 0 || at + length > end) {
            return 0;
        }
        for (int i = 1; i < length; i++) {
            if ((bytes[at + i] & 0xC0) != 0x80) {
                return 0;
            }
        }
        int second = bytes[at + 1] & 0xFF;
        boolean overlong = (first == 0xE0 && second < 0xA0) || (first == 0xF0 && second < 0x90);
        boolean noCharacter = (first == 0xED && second > 0x9F) || (first == 0xF4 && second > 0x8F);
        return overlong || noCharacter ? 0 : length;
    }

    public static int codePoints(byte[] bytes, int start, int end) {
        int count = 0;
        for (int at = start; at < end; at++) {
            count += (bytes[at] & 0xC0) == 0x80 ? 0 : 1;
        }
        return count;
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
