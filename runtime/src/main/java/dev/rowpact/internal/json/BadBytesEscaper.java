package dev.rowpact.internal.json;

import dev.rowpact.internal.input.Streams;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.text.Utf8;
import java.io.IOException;
import java.io.InputStream;

/**
 * Turns each byte that is not UTF-8 into the escape of a lone surrogate, so that it costs its cell and no more. The parser
 * would give up at some such bytes, and read others as characters that they are not.
 */
final class BadBytesEscaper extends InputStream {
    private static final int CHUNK = 1 << 16;

    private final InputStream in;
    private final Bytes raw = new Bytes();
    private final Bytes escaped = new Bytes();
    private int at;

    BadBytesEscaper(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        return Streams.readOne(this);
    }

    @Override
    public int read(byte[] out, int offset, int length) throws IOException {
        while (at == escaped.size()) {
            if (!refill()) {
                return -1;
            }
        }
        int count = Math.min(length, escaped.size() - at);
        System.arraycopy(escaped.array(), at, out, offset, count);
        at += count;
        return count;
    }

    private boolean refill() throws IOException {
        raw.reserve(CHUNK);
        int count = in.read(raw.array(), raw.size(), CHUNK);
        int end = raw.size() + Math.max(0, count);
        at = 0;
        escaped.resize(0);
        int from = escape(raw.array(), 0, end, count < 0, escaped);
        System.arraycopy(raw.array(), from, raw.array(), 0, end - from);
        raw.resize(end - from);
        return count >= 0 || end > 0;
    }

    /** Appends bytes with the bad ones escaped, and returns how far it got: unless they are whole, their end may cut a character. */
    static int escape(byte[] bytes, int start, int end, boolean whole, Bytes out) {
        int from = start;
        while (from < end) {
            int bad = Utf8.firstInvalid(bytes, from, end);
            out.append(bytes, from, bad);
            if (bad == end || (!whole && end - bad < 4)) {
                return bad;
            }
            out.append("\\udfff");
            from = bad + 1;
        }
        return from;
    }
}
