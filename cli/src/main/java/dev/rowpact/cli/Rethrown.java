package dev.rowpact.cli;

import static java.util.Objects.requireNonNull;

import dev.rowpact.SourceException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** What a contract's own code threw in a run with {@code --rethrow}, and so is shown with its stack trace. */
final class Rethrown extends RuntimeException {
    private static final long serialVersionUID = 1;

    Rethrown(Throwable thrown) {
        super(thrown);
    }

    /** Whether it is Rowpact that refused a file or an option. Users' code throws the same types, but from its own frames. */
    static boolean isRefusal(Throwable thrown) {
        StackTraceElement[] frames = thrown.getStackTrace();
        return (thrown instanceof SourceException
                        || thrown instanceof UncheckedIOException
                        || thrown instanceof IllegalArgumentException)
                && frames.length > 0
                && frames[0].getClassName().matches("dev\\.rowpact\\.((internal|spi|cli)\\..*|[A-Z].*)");
    }

    String stackTrace() {
        StringWriter trace = new StringWriter();
        requireNonNull(getCause()).printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }
}
