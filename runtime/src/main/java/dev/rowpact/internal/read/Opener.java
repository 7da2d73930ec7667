package dev.rowpact.internal.read;

import java.io.Closeable;
import java.io.IOException;
import java.util.Deque;
import java.util.List;

/** Opens one kind of source. */
@FunctionalInterface
public interface Opener {
    /** Adds what must be closed in the end to {@code owned} as soon as it is open, and any notes of its own. */
    RowReader open(ReadRequest request, Deque<Closeable> owned, List<String> notes) throws IOException;
}
