package dev.rowpact.internal.read;

import dev.rowpact.SourceException;
import dev.rowpact.format.FormatInput;
import dev.rowpact.internal.model.Secrecy;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words the failures of reading. */
public final class SourceErrors {
    private SourceErrors() {}

    public static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileSystemException failure && failure.getReason() != null) {
            return failure.getReason();
        }
        return cause.getMessage() != null ? cause.getMessage() : Words.describe(cause);
    }

    public static IOException empty() {
        return new IOException("the file is empty");
    }

    public static IOException rowTooLong(long line, int limit) {
        return FormatInput.pastLimit(
                (line == 0 ? "a row" : "the row on line " + line) + " is longer than",
                limit,
                "byte",
                "--max-row-bytes");
    }

    public static SourceException of(String source, IOException cause) {
        return new SourceException(Words.printable(source + ": " + reason(cause)), cause);
    }

    /** What a library or a database says of the data may quote it, so a run that hides values keeps only our own words. */
    static SourceException of(String source, ReadRequest request, IOException cause) {
        boolean hides = cause.getCause() != null
                && Secrecy.of(request.schema(), request.settings().reporting().hidesValues())
                        .hidesAny();
        return of(
                source,
                hides
                        ? new IOException(reason(cause).replaceFirst("(?s)(: | \\().*", "")
                                + "; the details are hidden, since they may quote a value")
                        : cause);
    }
}
