package dev.rowpact.internal.read;

import dev.rowpact.internal.files.ScratchFile;
import dev.rowpact.internal.files.Workspace;
import java.io.Closeable;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A queue of raw rows that keeps the first in memory and the rest on disk. */
public final class RowSpool implements Closeable {
    private final Deque<RawRows> inMemory = new ArrayDeque<>();
    private final Workspace.Claim claim;
    private final ScratchFile file;
    private long footprint;
    private long nextInFile;

    public RowSpool(Workspace workspace) {
        this.claim = workspace.newClaim();
        this.file = new ScratchFile(workspace);
    }

    /** Takes the rows over. */
    public void add(RawRows rows) {
        // Rows are cheap to read back in order, so most of the budget is left to keys.
        if (nextInFile == file.size() && footprint + rows.footprint() <= claim.limit() / 3) {
            footprint += rows.footprint();
            claim.hold(footprint);
            inMemory.add(rows);
        } else {
            ByteBuffer bytes = rows.encode();
            file.append(ByteBuffer.allocate(Long.BYTES).putLong(0, bytes.limit()));
            file.append(bytes);
        }
    }

    public @Nullable RawRows poll() {
        RawRows rows = inMemory.poll();
        if (rows != null) {
            footprint -= rows.footprint();
            claim.hold(footprint);
            if (inMemory.isEmpty()) {
                claim.release();
            }
            return rows;
        }
        if (nextInFile == file.size()) {
            return null;
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) file.readLong(nextInFile));
        file.read(nextInFile + Long.BYTES, bytes);
        nextInFile += Long.BYTES + bytes.limit();
        return RawRows.decode(bytes.flip());
    }

    @Override
    public void close() {
        inMemory.clear();
        claim.release();
        file.close();
    }
}
