package dev.rowpact.internal.json;

import dev.rowpact.internal.read.SourceErrors;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.text.Utf8;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Keeps the bytes of the row that is being parsed, so that it can be shown as written, and holds it to the limit. */
final class RowRecorder extends FilterInputStream {
    /** More than the parser reads ahead. */
    private static final int LOOK_BACK = 1 << 14;

    private final Bytes kept = new Bytes();
    private final int maxRowBytes;
    private long dropped;
    private long rowStart = -1;
    private long line;

    RowRecorder(InputStream in, int maxRowBytes) {
        super(in);
        this.maxRowBytes = maxRowBytes;
    }

    void startRow(long offset, long line) {
        this.rowStart = Math.max(offset, dropped);
        this.line = line;
    }

    String rowUpTo(long offset) {
        return Utf8.show(kept.array(), (int) (rowStart - dropped), (int) (offset - dropped));
    }

    void endRow(long offset) throws IOException {
        requireWithinLimit(offset);
        rowStart = -1;
    }

    @Override
    public int read(byte[] out, int offset, int length) throws IOException {
        requireWithinLimit(dropped + kept.size());
        int needless = (int) Math.min(kept.size() - LOOK_BACK, rowStart < 0 ? Integer.MAX_VALUE : rowStart - dropped);
        if (needless > LOOK_BACK * 4) {
            System.arraycopy(kept.array(), needless, kept.array(), 0, kept.size() - needless);
            kept.resize(kept.size() - needless);
            dropped += needless;
        }
        int count = in.read(out, offset, length);
        kept.append(out, offset, offset + Math.max(0, count));
        return count;
    }

    private void requireWithinLimit(long offset) throws IOException {
        if (rowStart >= 0 && offset - rowStart > maxRowBytes) {
            throw SourceErrors.rowTooLong(line, maxRowBytes);
        }
    }
}
