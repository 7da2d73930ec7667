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
        int from = 0;
        while (from < end) {
            int bad = Utf8.firstInvalid(raw.array(), from, end);
            escaped.append(raw.array(), from, bad);
            from = bad;
            // A character may be cut off by the chunk's end.
            if (bad == end || (count >= 0 && end - bad < 4)) {
                break;
            }
            escaped.append("\\udfff");
            from++;
        }
        System.arraycopy(raw.array(), from, raw.array(), 0, end - from);
        raw.resize(end - from);
        return count >= 0 || end > 0;
    }
}
