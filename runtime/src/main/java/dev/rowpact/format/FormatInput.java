package dev.rowpact.format;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * The bytes of a source, already unpacked if they were gzipped. Take either the stream or the file, once.
 *
 * <p>Only the runtime implements this, and it may gain methods.
 */
public interface FormatInput {
    /** The user's options and limits. */
    ReadOptions options();

    /** The bytes in order. The caller closes the stream. */
    InputStream stream() throws IOException;

    /** The bytes as a file on the default file system. For a stream it is a private copy, which the caller deletes. */
    Path file() throws IOException;

    /** The failure for data past a limit, in the words of all such failures. {@code what} ends in, say, "is larger than". */
    static IOException pastLimit(String what, long limit, String unit, String option) {
        return new IOException(what + " the limit of " + Words.count(limit, unit) + "; raise it with " + option);
    }
}
