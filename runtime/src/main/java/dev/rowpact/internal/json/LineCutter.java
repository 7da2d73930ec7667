package dev.rowpact.internal.json;

import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.SourceErrors;
import dev.rowpact.internal.text.Bytes;
import java.io.IOException;
import java.io.InputStream;

/** Cuts text into numbered rows, each with its whole line as its first cell and a line break after that. */
final class LineCutter {
    private static final int BLOCK_BYTES = 1 << 18;
    private static final int READ_BYTES = 1 << 16;
    private static final long PAST_LINE_BREAKS = ('\r' + 1) * Bytes.ONES;

    private final InputStream in;
    private final int maxRowBytes;
    private final Bytes leftOver = new Bytes();
    private long line;
    private boolean ended;

    LineCutter(InputStream in, int maxRowBytes) {
        this.in = in;
        this.maxRowBytes = maxRowBytes;
    }

    void cut(RawRows rows, int mostRows) throws IOException {
        Bytes bytes = rows.bytes();
        bytes.append(leftOver.array(), 0, leftOver.size());
        int start = 0;
        while (rows.size() < mostRows && start < BLOCK_BYTES && rows.reserveRow()) {
            int end = lineEnd(bytes, start);
            if (start == bytes.size()) {
                break;
            }
            if (end == bytes.size()) {
                bytes.append("\n");
            }
            line++;
            byte[] array = bytes.array();
            if (JsonTokens.skipBlanks(array, start) == end) {
                rows.skipBlankRows(1);
            } else {
                rows.set(rows.cell(rows.size(), 0), start, end, CellKind.NESTED);
                rows.endRow(line);
            }
            start = end + (array[end] == '\r' && end + 1 < bytes.size() && array[end + 1] == '\n' ? 2 : 1);
        }
        leftOver.resize(0);
        leftOver.append(bytes.array(), start, bytes.size());
        bytes.resize(start);
    }

    private int lineEnd(Bytes bytes, int start) throws IOException {
        int end = start;
        while (true) {
            end = nextBreak(bytes.array(), end, bytes.size());
            if (end - start > maxRowBytes) {
                throw SourceErrors.rowTooLong(line + 1, maxRowBytes);
            }
            // The byte after a line's end must be there too, to tell CR from CRLF.
            if (end + 1 < bytes.size() || ended) {
                return end;
            }
            readMore(bytes);
        }
    }

    private static int nextBreak(byte[] bytes, int from, int limit) {
        int at = from;
        while (at < limit) {
            long first = controls(Bytes.word(bytes, at));
            long second = controls(Bytes.word(bytes, at + 8));
            if ((first | second) == 0) {
                at += 16;
                continue;
            }
            at += first != 0 ? Long.numberOfTrailingZeros(first) >>> 3 : 8 + (Long.numberOfTrailingZeros(second) >>> 3);
            if (bytes[at] == '\n' || bytes[at] == '\r') {
                break;
            }
            at++;
        }
        return Math.min(at, limit);
    }

    private static long controls(long word) {
        return (word - PAST_LINE_BREAKS) & ~word & Bytes.HIGH_BITS;
    }

    private void readMore(Bytes bytes) throws IOException {
        bytes.reserve(READ_BYTES);
        int count = in.read(bytes.array(), bytes.size(), READ_BYTES);
        ended = count < 0;
        bytes.resize(bytes.size() + Math.max(0, count));
    }
}
