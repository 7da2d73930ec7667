package dev.rowpact.internal.input;

import dev.rowpact.internal.text.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.function.Consumer;

/** Hashes all of a stream. Closing it reads what is left, since a run may stop early. A stream that failed has no hash. */
final class HashingStream extends InputStream {
    private final InputStream in;
    private final Consumer<String> listener;
    private final MessageDigest digest = Sha256.start();
    private boolean ended;
    private boolean failed;
    private boolean closed;

    HashingStream(InputStream in, Consumer<String> listener) {
        this.in = in;
        this.listener = listener;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public synchronized int read(byte[] into, int start, int length) throws IOException {
        // A file that grows after its end was seen must not add bytes that nobody checked.
        if (ended) {
            return length == 0 ? 0 : -1;
        }
        try {
            int count = in.read(into, start, length);
            ended = count < 0;
            digest.update(into, start, Math.max(count, 0));
            return count;
        } catch (IOException | RuntimeException e) {
            failed = true;
            throw e;
        }
    }

    @Override
    public synchronized void close() throws IOException {
        try (in) {
            if (!closed && !failed && !Thread.currentThread().isInterrupted()) {
                transferTo(OutputStream.nullOutputStream());
                listener.accept(Sha256.finish(digest));
            }
        } finally {
            closed = true;
        }
    }
}
