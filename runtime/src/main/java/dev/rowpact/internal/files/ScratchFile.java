package dev.rowpact.internal.files;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.read.SourceErrors;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Bytes on disk that only their owner can read, made at the first write. Where the system allows, the file has no name,
 * so a kill leaves nothing. One thread may write it, or any number read it.
 */
public final class ScratchFile implements Closeable {
    // The JDK copies each transfer through a native buffer of its size, and keeps that buffer.
    private static final int MOST_AT_ONCE = 1 << 18;

    private final Workspace workspace;
    private @Nullable FileChannel channel;
    private long size;

    public ScratchFile(Workspace workspace) {
        this.workspace = workspace;
    }

    public long size() {
        return size;
    }

    /** Returns the position of the bytes. */
    public long append(ByteBuffer bytes) {
        long position = size;
        write(position, bytes);
        return position;
    }

    public void write(long position, ByteBuffer bytes) {
        try {
            channel = channel != null ? channel : create();
            long at = position;
            for (int end = bytes.limit(); bytes.position() < end; ) {
                at += channel.write(nextPiece(bytes, end), at);
            }
            size = Math.max(size, at);
        } catch (IOException e) {
            throw failure("write", e, "; free some space there, or choose another folder with --temp-folder");
        }
    }

    /** Fills the buffer with the bytes from a position on. */
    public void read(long position, ByteBuffer into) {
        try {
            long at = position;
            for (int end = into.limit(); into.position() < end; ) {
                int count = requireNonNull(channel).read(nextPiece(into, end), at);
                if (count < 0) {
                    throw new EOFException("it was cut short");
                }
                at += count;
            }
        } catch (IOException e) {
            throw failure("read", e, "");
        }
    }

    public long readLong(long position) {
        ByteBuffer word = ByteBuffer.allocate(Long.BYTES);
        read(position, word);
        return word.getLong(0);
    }

    private static ByteBuffer nextPiece(ByteBuffer bytes, int end) {
        return bytes.limit(bytes.position() + Math.min(MOST_AT_ONCE, end - bytes.position()));
    }

    private FileChannel create() throws IOException {
        Path path = workspace
                .folder()
                .resolve("rowpact-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".spill");
        Set<StandardOpenOption> options = Set.of(CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
        return path.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? FileChannel.open(
                        path,
                        options,
                        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
                : FileChannel.open(path, options);
    }

    private RuntimeException failure(String verb, IOException cause, String advice) {
        if (cause instanceof ClosedChannelException) {
            // An interrupt closes the channel, for all threads.
            return new CancellationException("the thread was interrupted");
        }
        String message = "cannot " + verb + " a temporary file in " + workspace.folder() + " ("
                + SourceErrors.reason(cause) + ")" + advice;
        return new UncheckedIOException(message, new IOException(message, cause));
    }

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException unimportant) {
            // The file is gone all the same, and nobody will read what it could not write.
        }
    }
}
