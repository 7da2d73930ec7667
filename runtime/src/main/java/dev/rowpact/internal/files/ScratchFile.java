package dev.rowpact.internal.files;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.text.Words;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Bytes on disk that only this process can read. Where the system allows, the file has no name, so a kill leaves nothing. */
public final class ScratchFile implements Closeable {
    private @Nullable FileChannel channel;
    private long size;

    /** Returns the position of the bytes. */
    public long append(ByteBuffer bytes) throws IOException {
        long position = size;
        try {
            if (channel == null) {
                channel = FileChannel.open(
                        Files.createTempFile("rowpact", ".spill"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            while (bytes.hasRemaining()) {
                size += channel.write(bytes, size);
            }
        } catch (IOException e) {
            throw new IOException(
                    "cannot write a temporary file in " + System.getProperty("java.io.tmpdir") + " ("
                            + Words.describe(e) + "); free some space, or set the Java property java.io.tmpdir",
                    e);
        }
        return position;
    }

    /** Fills the buffer with the bytes from a position on. */
    public void read(long position, ByteBuffer into) throws IOException {
        for (long at = position; into.hasRemaining(); ) {
            int count = requireNonNull(channel).read(into, at);
            if (count < 0) {
                throw new EOFException("a temporary file was cut short");
            }
            at += count;
        }
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
    }
}
