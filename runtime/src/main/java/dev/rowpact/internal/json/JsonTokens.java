package dev.rowpact.internal.json;

import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.text.Utf8;

/**
 * Finds where JSON's tokens end, eight bytes at a time. The bytes must be a line with its line break after it, which
 * stops every search.
 */
final class JsonTokens {
    /** The answer for a token that is wrong, or too rare to be read here. */
    static final int NOT_PLAIN = -1;

    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";

    private JsonTokens() {}

    static int skipBlanks(byte[] bytes, int from) {
        int at = from;
        while (bytes[at] <= ' ' && (bytes[at] == ' ' || bytes[at] == '\t')) {
            at++;
        }
        return at;
    }

    static int numberEnd(byte[] bytes, int start) {
        int first = bytes[start] == '-' ? start + 1 : start;
        int at = digitsEnd(bytes, first);
        if (at == NOT_PLAIN || (bytes[first] == '0' && at > first + 1)) {
            return NOT_PLAIN;
        }
        if (bytes[at] == '.') {
            at = digitsEnd(bytes, at + 1);
        }
        if (at != NOT_PLAIN && (bytes[at] | 0x20) == 'e') {
            at = digitsEnd(bytes, bytes[at + 1] == '-' || bytes[at + 1] == '+' ? at + 2 : at + 1);
        }
        return at;
    }

    private static int digitsEnd(byte[] bytes, int start) {
        for (int at = start; ; at += 8) {
            long word = Bytes.word(bytes, at);
            long others = ((word + (0x7F - '9') * Bytes.ONES) | (word - '0' * Bytes.ONES)) & Bytes.HIGH_BITS;
            if (others != 0) {
                int end = at + (Long.numberOfTrailingZeros(others) >>> 3);
                return end == start ? NOT_PLAIN : end;
            }
        }
    }

    /** The first byte in a string that does not stand for itself: a quote, a backslash, a control or bad UTF-8. */
    static int literalEnd(byte[] bytes, int start) {
        int at = start;
        while (true) {
            long word = Bytes.word(bytes, at);
            // Flipping a bit puts the quote just above the controls, and the space above the quote.
            long stops = (((word ^ (2 * Bytes.ONES)) - (' ' + 1) * Bytes.ONES)
                            | ((word ^ ('\\' * Bytes.ONES)) - Bytes.ONES)
                            | word)
                    & Bytes.HIGH_BITS;
            if (stops == 0) {
                at += 8;
                continue;
            }
            at += Long.numberOfTrailingZeros(stops) >>> 3;
            int length = bytes[at] < 0 ? Utf8.sequenceLength(bytes, at, bytes.length) : 0;
            if (length == 0) {
                return at;
            }
            at += length;
        }
    }

    /** Appends what a string's content stands for, and returns the place of its closing quote. */
    static int unescape(byte[] bytes, int start, Bytes out) {
        int at = start;
        while (at != NOT_PLAIN) {
            int stop = literalEnd(bytes, at);
            out.append(bytes, at, stop);
            if (bytes[stop] != '\\') {
                return bytes[stop] == '"' ? stop : NOT_PLAIN;
            }
            at = appendEscape(bytes, stop, out);
        }
        return NOT_PLAIN;
    }

    private static int appendEscape(byte[] bytes, int at, Bytes out) {
        int simple = ESCAPES.indexOf(bytes[at + 1]);
        if (simple >= 0) {
            out.append(String.valueOf(ESCAPED.charAt(simple)));
            return at + 2;
        }
        int unit = codeUnit(bytes, at);
        if (unit >= 0 && !Character.isSurrogate((char) unit)) {
            out.append(String.valueOf((char) unit));
            return at + 6;
        }
        int low = unit >= 0 ? codeUnit(bytes, at + 6) : NOT_PLAIN;
        if (low < 0 || !Character.isSurrogatePair((char) unit, (char) low)) {
            return NOT_PLAIN;
        }
        out.append(Character.toString(Character.toCodePoint((char) unit, (char) low)));
        return at + 12;
    }

    private static int codeUnit(byte[] bytes, int at) {
        int unit = bytes[at] == '\\' && bytes[at + 1] == 'u' ? 0 : NOT_PLAIN;
        for (int i = 2; i < 6 && unit >= 0; i++) {
            int digit = bytes[at + i] < 0 ? -1 : Character.digit(bytes[at + i], 16);
            unit = digit < 0 ? NOT_PLAIN : unit * 16 + digit;
        }
        return unit;
    }
}
