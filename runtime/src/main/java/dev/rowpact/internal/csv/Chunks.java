package dev.rowpact.internal.csv;

import dev.rowpact.internal.text.Bytes;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into chunks that very likely end where a row does. A wrong guess costs only time. */
final class Chunks {
    private static final int MOST_LOOK_BACK = 1 << 14;

    private final InputStream in;
    private final byte separator;
    private final Bytes rest = new Bytes();
    private boolean ended;
    private @Nullable IOException failure;

    Chunks(InputStream in, byte separator) {
        this.in = in;
        this.separator = separator;
    }

    /** Appends bytes until there are as many as wanted, and returns false if the stream ends first. */
    static boolean fill(InputStream in, Bytes bytes, int wanted) throws IOException {
        bytes.reserve(wanted - bytes.size());
        while (bytes.size() < wanted) {
            int count = in.read(bytes.array(), bytes.size(), Math.min(wanted - bytes.size(), 1 << 20));
            if (count < 0) {
                return false;
            }
            bytes.resize(bytes.size() + count);
        }
        return true;
    }

    /** Appends about so many bytes. A failure to read waits for {@link #throwFailure}, since a run may stop before it. */
    void next(Bytes out, int wanted) {
        int start = out.size();
        out.append(rest.array(), 0, rest.size());
        rest.resize(0);
        try {
            ended = ended || (failure == null && !fill(in, out, start + wanted));
        } catch (IOException e) {
            failure = e;
        }
        int cut = ended || failure != null
                ? out.size()
                : likelyRowEnd(out.array(), Math.max(start, out.size() - MOST_LOOK_BACK), out.size());
        rest.append(out.array(), cut, out.size());
        out.resize(cut);
    }

    boolean isExhausted() {
        return ended;
    }

    boolean hasFailed() {
        return failure != null;
    }

    void throwFailure() throws IOException {
        if (failure != null) {
            throw failure;
        }
    }

    /** The position after a late line feed that seems to be outside quotes, or else the end. */
    private int likelyRowEnd(byte[] bytes, int start, int end) {
        // By whether an even or an odd number of quotes follows it, the last line feed so far.
        int[] afterBreak = {0, 0};
        int parity = 0;
        for (int at = end - 1; at > start; at--) {
            if (bytes[at] == '\n' && afterBreak[parity] == 0) {
                afterBreak[parity] = at + 1;
            } else if (bytes[at] == '"') {
                // Text before a quote is inside quotes, and so is text after one.
                int outside = isText(bytes[at - 1]) ? parity : at + 1 < end && isText(bytes[at + 1]) ? parity ^ 1 : -1;
                if (outside >= 0 && afterBreak[outside] > 0) {
                    return afterBreak[outside];
                }
                parity ^= 1;
            } else if (end - at > MOST_LOOK_BACK / 8 && afterBreak[0] > 0 && afterBreak[1] == 0 && parity == 0) {
                break;
            }
        }
        return afterBreak[parity] > 0 ? afterBreak[parity] : end;
    }

    private boolean isText(byte b) {
        return b != separator && b != '"' && b != '\n' && b != '\r' && b != ' ';
    }
}
