package dev.rowpact.internal.files;

import java.io.Closeable;
import java.io.IOException;
import java.util.Deque;

/** Closes several things at once. */
public final class Resources {
    private Resources() {}

    /** Closes all of them, first to last, whichever fail. */
    public static void closeAll(Deque<? extends Closeable> resources) throws IOException {
        Closeable first = resources.poll();
        if (first != null) {
            try {
                first.close();
            } finally {
                closeAll(resources);
            }
        }
    }

    /** Closes them after a failure, which stays the one that is reported. */
    public static void closeAfter(Throwable failure, Deque<? extends Closeable> resources) {
        try {
            closeAll(resources);
        } catch (IOException | RuntimeException e) {
            failure.addSuppressed(e);
        }
    }
}
