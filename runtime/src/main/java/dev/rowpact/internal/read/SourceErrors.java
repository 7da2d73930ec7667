package dev.rowpact.internal.read;

import dev.rowpact.SourceException;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words the failures of reading. */
public final class SourceErrors {
    private SourceErrors() {}

    public static SourceException of(String source, IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "no such file";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
            reason = failure.getReason();
        } else {
            reason = cause.getMessage() != null ? cause.getMessage() : Words.describe(cause);
        }
        return new SourceException(Words.printable(source + ": " + reason), cause);
    }
}
