package dev.rowpact.internal.input;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;

/** Small helpers for streams of bytes. */
public final class Streams {
    private Streams() {}

    public static int readOne(InputStream in) throws IOException {
        byte[] one = new byte[1];
        return in.readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
    }

    /** Some bytes that were read ahead, and then the rest. Unlike the JDK's sequence it closes nothing at its end. */
    public static InputStream prepend(byte[] bytes, int start, int end, InputStream rest) {
        return new SequenceInputStream(
                new ByteArrayInputStream(bytes, start, end - start), new FilterInputStream(rest) {
                    @Override
                    public void close() {}
                });
    }
}
