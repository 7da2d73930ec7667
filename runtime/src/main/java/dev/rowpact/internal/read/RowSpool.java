package dev.rowpact.internal.read;

import dev.rowpact.internal.files.ScratchFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A queue of raw rows that keeps a little in memory and the rest on disk. */
public final class RowSpool implements Closeable {
    private static final int MOST_IN_MEMORY = 24 << 20;

    private record Entry(@Nullable RawRows rows, long position, int length) {}

    private final Deque<Entry> entries = new ArrayDeque<>();
    private final ScratchFile file = new ScratchFile();
    private long inMemory;

    /** Takes the rows over. */
    public void add(RawRows rows) throws IOException {
        inMemory += rows.footprint();
        if (inMemory <= MOST_IN_MEMORY) {
            entries.add(new Entry(rows, 0, 0));
        } else {
            ByteBuffer bytes = rows.encode();
            entries.add(new Entry(null, file.append(bytes), bytes.limit()));
        }
    }

    public @Nullable RawRows poll() throws IOException {
        Entry entry = entries.poll();
        if (entry == null || entry.rows() != null) {
            return entry == null ? null : entry.rows();
        }
        ByteBuffer bytes = ByteBuffer.allocate(entry.length());
        file.read(entry.position(), bytes);
        return RawRows.decode(bytes.flip());
    }

    @Override
    public void close() throws IOException {
        entries.clear();
        file.close();
    }
}
