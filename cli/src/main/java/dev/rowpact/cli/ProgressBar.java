package dev.rowpact.cli;

import dev.rowpact.Progress;
import dev.rowpact.internal.text.DisplayWidth;
import dev.rowpact.internal.text.Words;
import java.io.File;
import java.io.PrintWriter;
import java.util.OptionalDouble;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that shows how far a run has got. It appears only once the run is long, and leaves no trace. */
final class ProgressBar implements AutoCloseable {
    private static final long DELAY_NANOS = 500_000_000;
    private static final long INTERVAL_NANOS = 100_000_000;
    private static final int CELLS = 20;
    private static final String ERASE = "\r\033[K";
    // A line that wrapped in a narrow window could not be erased.
    private static final String NO_WRAP = "\033[?7l";
    private static final String WRAP = "\033[?7h";

    private final PrintWriter terminal;
    private final LongSupplier nanos;
    private long due;
    private @Nullable Thread onInterrupt;
    private boolean closed;

    ProgressBar(PrintWriter terminal, LongSupplier nanos) {
        this.terminal = terminal;
        this.nanos = nanos;
        this.due = nanos.getAsLong() + DELAY_NANOS;
    }

    synchronized void show(String source, Progress progress) {
        long now = nanos.getAsLong();
        if (closed || now - due < 0) {
            return;
        }
        due = now + INTERVAL_NANOS;
        if (onInterrupt == null) {
            onInterrupt = new Thread(this::close, "rowpact progress");
            try {
                Runtime.getRuntime().addShutdownHook(onInterrupt);
            } catch (IllegalStateException alreadyStopping) {
                closed = true;
                return;
            }
        }
        String name =
                DisplayWidth.cut(Words.printable(source.substring(source.lastIndexOf(File.separatorChar) + 1)), 24);
        // The cursor goes back, so that the echo of Ctrl-C stays on this line too.
        terminal.print(ERASE + NO_WRAP + name + " " + bar(progress.fraction()) + progress + WRAP + "\r");
        terminal.flush();
    }

    private static String bar(OptionalDouble fraction) {
        if (fraction.isEmpty()) {
            return "";
        }
        int filled = (int) (fraction.getAsDouble() * CELLS);
        return "[" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + (int) (fraction.getAsDouble() * 100)
                + "% ";
    }

    @Override
    public synchronized void close() {
        if (!closed && onInterrupt != null) {
            terminal.print(ERASE);
            terminal.flush();
        }
        closed = true;
    }
}
