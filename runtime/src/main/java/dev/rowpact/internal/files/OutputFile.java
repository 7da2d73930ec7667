package dev.rowpact.internal.files;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.read.SourceErrors;
import dev.rowpact.internal.text.Words;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/** A file that appears whole or not at all: it is written beside its place under a hidden name, and then moved there. */
public final class OutputFile implements Closeable {
    private final Path given;
    private final Path target;
    private final Path temporary;
    private final FileChannel channel;
    private final OutputStream stream;

    public OutputFile(Path given) throws IOException {
        this.given = given;
        this.target = placeOf(given);
        this.temporary = target.resolveSibling(
                ".rowpact-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        this.channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        TemporaryFiles.track(temporary);
        OutputStream file = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        this.stream = isGzipped(given) ? new GZIPOutputStream(file, 1 << 16) : file;
    }

    /** Where a path leads, through any links. Only a regular file can be replaced in one step. */
    public static Path placeOf(Path path) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new IOException("an output must be a regular file");
        }
        Path folder = requireNonNull(path.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            throw new IOException("its folder does not exist");
        }
        return Files.exists(path) ? path.toRealPath() : folder.toRealPath().resolve(path.getFileName());
    }

    /** The extension that picks the format, in lower case and before any {@code .gz}. */
    public static String formatOf(Path path) {
        String name =
                String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return name.substring(name.lastIndexOf('.') + 1).replace("ndjson", "jsonl");
    }

    public static UncheckedIOException failure(Path path, IOException cause) {
        return new UncheckedIOException(
                Words.printable("cannot write " + path + ": " + SourceErrors.reason(cause)), cause);
    }

    public static boolean isGzipped(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    }

    public Path path() {
        return given;
    }

    public OutputStream stream() {
        return stream;
    }

    /** Makes the bytes durable. This is the last step that a full disk can fail. */
    public void complete() throws IOException {
        if (stream instanceof GZIPOutputStream gzip) {
            gzip.finish();
        }
        stream.flush();
        channel.force(true);
        stream.close();
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
        }
    }

    public void publish() throws IOException {
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            TemporaryFiles.delete(temporary);
        }
    }
}
