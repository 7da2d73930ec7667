package dev.rowpact.pipeline.internal.storage;

import dev.rowpact.internal.text.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/** A local file's version is its content and the time when it was last written, which both survive a copy of the folder. */
final class FileVersions {
    private FileVersions() {}

    static String of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
            return of(file, Sha256.of(in));
        }
    }

    static InputStream open(Path file, String version) throws IOException {
        InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS);
        return new InputStream() {
            private final MessageDigest digest = Sha256.start();
            private @Nullable String content;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] into, int start, int length) throws IOException {
                int count = content == null ? in.read(into, start, length) : -1;
                if (count >= 0) {
                    digest.update(into, start, count);
                    return count;
                }
                content = content == null ? Sha256.finish(digest) : content;
                if (!of(file, content).equals(version)) {
                    throw new ChangedException(file.toString());
                }
                return -1;
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }

    private static String of(Path file, String content) throws IOException {
        return Digests.brief(content
                + Files.getLastModifiedTime(file, LinkOption.NOFOLLOW_LINKS).toMillis());
    }
}
