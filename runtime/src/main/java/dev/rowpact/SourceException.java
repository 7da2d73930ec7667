package dev.rowpact;

import java.io.IOException;
import java.io.UncheckedIOException;

/** A source could not be read to its end, so there is no verdict. The message names the source and the cause. */
public final class SourceException extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    /** An exception with a message for users. */
    public SourceException(String message, IOException cause) {
        super(message, cause);
    }
}
