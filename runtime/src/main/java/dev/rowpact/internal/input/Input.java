package dev.rowpact.internal.input;

import dev.rowpact.ReadOptions;
import dev.rowpact.format.FormatInput;
import dev.rowpact.internal.engine.ProgressMeter;
import dev.rowpact.internal.files.NoRoomException;
import dev.rowpact.internal.files.Resources;
import dev.rowpact.internal.files.TemporaryFiles;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.read.SourceErrors;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A source's bytes while it is open. Closing it closes and deletes all that was opened for it. */
public final class Input implements FormatInput, Closeable {
    private static final int HEAD_BYTES = 512;
    private static final int MOST_GZIP_LAYERS = 3;

    private final ReadOptions options;
    private final Deque<Closeable> owned = new ArrayDeque<>();
    private PushbackInputStream stream;
    private @Nullable Path file;
    private String name;
    private @Nullable ProgressMeter meter;
    private Path tempFolder = Workspace.systemFolder();

    /** The file is where the stream's bytes lie, if they do. */
    public Input(String name, InputStream in, @Nullable Path file, ReadOptions options) {
        this.name = name.toLowerCase(Locale.ROOT);
        this.options = options;
        this.file = file;
        this.stream = new PushbackInputStream(in, HEAD_BYTES);
        owned.push(in);
    }

    public static Input open(Path path, ReadOptions options) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException("this is a folder, not a file");
        }
        boolean seekable = Files.isRegularFile(path) && path.getFileSystem().equals(FileSystems.getDefault());
        return new Input(path.toString(), Files.newInputStream(path), seekable ? path : null, options);
    }

    /** Sets where a stream is copied to, should a format need a file. */
    public void setTempFolder(Path folder) {
        tempFolder = folder;
    }

    /** Counts the bytes as they are stored, if there is a meter. It must come before any reading. */
    public void measureWith(@Nullable ProgressMeter progress) throws IOException {
        meter = progress;
        if (progress != null) {
            stream = new PushbackInputStream(
                    progress.counting(stream, file == null ? -1 : Files.size(file)), HEAD_BYTES);
        }
    }

    /** Hashes the bytes as they are stored, if there is a listener. A format that needs a file then gets a copy of those. */
    public void hashFor(@Nullable Consumer<String> listener) {
        if (listener != null) {
            HashingStream hashing = new HashingStream(stream, listener);
            owned.push(hashing);
            stream = new PushbackInputStream(hashing, HEAD_BYTES);
            file = null;
        }
    }

    /** Takes off any gzip, which is known by its first bytes. */
    void unpack() throws IOException {
        for (int layer = 0; layer < MOST_GZIP_LAYERS && GzipStream.starts(head()); layer++) {
            GzipStream unpacked = new GzipStream(stream);
            owned.push(unpacked);
            stream = new PushbackInputStream(unpacked, HEAD_BYTES);
            file = null;
            name = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
        }
        if (name.endsWith(".gz") && options.format() == null && head().length > 0) {
            throw new IOException(
                    "it is named as gzip, but does not start as gzip does; rename it, or use --input-format");
        }
    }

    byte[] head() throws IOException {
        byte[] head = stream.readNBytes(HEAD_BYTES);
        stream.unread(head);
        return head;
    }

    /** The name's extension in lower case, after any {@code .gz} is taken off. */
    String extension() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    @Override
    public ReadOptions options() {
        return options;
    }

    @Override
    public InputStream stream() {
        return stream;
    }

    @Override
    public Path file() throws IOException {
        if (meter != null) {
            meter.stopCountingBytes();
        }
        if (file == null) {
            file = copy();
        }
        return file;
    }

    private Path copy() throws IOException {
        boolean isReading = false;
        try {
            Path copy = TemporaryFiles.track(Files.createTempFile(tempFolder, "rowpact", ".input"));
            owned.push(() -> TemporaryFiles.delete(copy));
            try (OutputStream out = Files.newOutputStream(copy)) {
                byte[] buffer = new byte[1 << 16];
                while (true) {
                    isReading = true;
                    int count = stream.read(buffer);
                    isReading = false;
                    if (count < 0) {
                        return copy;
                    }
                    out.write(buffer, 0, count);
                }
            }
        } catch (IOException e) {
            throw isReading ? e : new NoRoomException(tempFolder, SourceErrors.reason(e));
        }
    }

    @Override
    public void close() throws IOException {
        Resources.closeAll(owned);
    }
}
