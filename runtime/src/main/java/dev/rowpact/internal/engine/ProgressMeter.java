package dev.rowpact.internal.engine;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Tells a listener how far one run has got. Bytes are counted on any thread, and rows on the caller's. */
public final class ProgressMeter {
    /** Bytes that are not known are negative. */
    public record Reading(int pass, long rows, long surveyedRows, long bytesRead, long totalBytes) {}

    private final Consumer<Reading> listener;
    private final AtomicLong bytesRead = new AtomicLong();
    private volatile boolean countsBytes;
    private long totalBytes = -1;
    private int pass = 1;
    private long rows;
    private long surveyedRows;

    public ProgressMeter(Consumer<Reading> listener) {
        this.listener = listener;
    }

    /** The stream, with its bytes counted. The size is negative if it is not known. */
    public InputStream counting(InputStream stream, long size) {
        countsBytes = true;
        totalBytes = size;
        return new FilterInputStream(stream) {
            @Override
            public int read() throws IOException {
                int read = in.read();
                bytesRead.addAndGet(read < 0 ? 0 : 1);
                return read;
            }

            @Override
            public int read(byte[] bytes, int start, int length) throws IOException {
                int read = in.read(bytes, start, length);
                bytesRead.addAndGet(Math.max(0, read));
                return read;
            }
        };
    }

    /** For a format that turns out to read a file in its own order. */
    public void stopCountingBytes() {
        countsBytes = false;
    }

    void addRows(int more) {
        rows += more;
        listener.accept(new Reading(pass, rows, surveyedRows, countsBytes ? bytesRead.get() : -1, totalBytes));
    }

    void startSecondPass() {
        pass = 2;
        surveyedRows = rows;
        rows = 0;
    }
}
