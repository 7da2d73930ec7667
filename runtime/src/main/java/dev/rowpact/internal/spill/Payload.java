package dev.rowpact.internal.spill;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.text.Bytes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Numbers and texts as bytes, which are read back in the order that they were put. */
public final class Payload {
    // UTF-8 has neither of these bytes. The first also ends the texts in a key.
    private static final byte END_OF_TEXT = (byte) 0xFF;
    private static final byte NO_TEXT = (byte) 0xFE;

    private final Bytes bytes = new Bytes();
    private int at;

    public Bytes bytes() {
        return bytes;
    }

    public Payload clear() {
        bytes.resize(0);
        at = 0;
        return this;
    }

    public Payload putLong(long value) {
        bytes.appendWord(value);
        return this;
    }

    public Payload putByte(int value) {
        bytes.reserve(1);
        bytes.array()[bytes.size()] = (byte) value;
        bytes.resize(bytes.size() + 1);
        return this;
    }

    public Payload putText(@Nullable String text) {
        if (text != null) {
            bytes.append(text);
        }
        return putByte(text == null ? NO_TEXT : END_OF_TEXT);
    }

    public Payload putBytes(byte[] some) {
        putLong(some.length).bytes.append(some, 0, some.length);
        return this;
    }

    public Payload putDecimal(BigDecimal decimal) {
        return putBytes(decimal.unscaledValue().toByteArray()).putLong(decimal.scale());
    }

    /** Adds zeros up to a whole number of words. */
    public void padToWord() {
        int padded = (bytes.size() + 7) & -8;
        bytes.appendWord(0);
        bytes.resize(padded);
    }

    public long getLong() {
        at += Long.BYTES;
        return Bytes.word(bytes.array(), at - Long.BYTES);
    }

    public byte getByte() {
        return bytes.array()[at++];
    }

    public byte[] getBytes() {
        int length = (int) getLong();
        at += length;
        return Arrays.copyOfRange(bytes.array(), at - length, at);
    }

    public BigDecimal getDecimal() {
        return new BigDecimal(new BigInteger(getBytes()), (int) getLong());
    }

    public String getText() {
        return requireNonNull(getTextOrNull());
    }

    /** Unlike the JDK's decoder, this gives a lone surrogate back. */
    public @Nullable String getTextOrNull() {
        byte first = getByte();
        if (first == NO_TEXT) {
            return null;
        }
        StringBuilder text = new StringBuilder();
        for (; first != END_OF_TEXT; first = getByte()) {
            int following = first >= 0 ? 0 : Integer.numberOfLeadingZeros(~first) - 25;
            int codePoint = following == 0 ? first : first & (0x3F >> following);
            while (following-- > 0) {
                codePoint = codePoint << 6 | (getByte() & 0x3F);
            }
            text.appendCodePoint(codePoint);
        }
        return text.toString();
    }
}
