package dev.rowpact.documents.internal.infer;

import dev.rowpact.internal.files.ScratchFile;
import dev.rowpact.internal.files.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Lets a stream be read again. It takes no more from the stream than some reading has asked for. */
public final class Replay implements AutoCloseable {
    private final InputStream origin;
    private final ScratchFile kept = new ScratchFile(new Workspace(0, null));
    private boolean ended;

    public Replay(InputStream origin) {
        this.origin = origin;
    }

    public InputStream fromStart() {
        return new InputStream() {
            private long position;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = length == 0 ? 0 : readAt(position, into, offset, length);
                position += Math.max(0, count);
                return count;
            }
        };
    }

    private synchronized int readAt(long position, byte[] into, int offset, int length) throws IOException {
        if (position < kept.size()) {
            int count = (int) Math.min(length, kept.size() - position);
            kept.read(position, ByteBuffer.wrap(into, offset, count));
            return count;
        }
        int count = ended ? -1 : origin.read(into, offset, length);
        ended = count < 0;
        if (!ended) {
            kept.append(ByteBuffer.wrap(into, offset, count));
        }
        return count;
    }

    @Override
    public void close() {
        kept.close();
    }
}
