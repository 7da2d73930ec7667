package dev.rowpact.internal.engine;

import dev.rowpact.internal.files.ScratchFile;
import dev.rowpact.internal.files.Workspace;
import java.io.Closeable;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** The numbers of the rejected rows, at a bit for each row where there are any. Pages past the budget are on disk. */
final class RejectedRowSet implements Closeable {
    private static final int PAGE_BYTES = 4096;
    private static final int PAGE_ROWS = PAGE_BYTES * Byte.SIZE;

    private final Map<Long, byte[]> inMemory = new HashMap<>();
    private final Workspace.Claim claim;
    private final ScratchFile file;
    private byte[] page = new byte[0];
    private long pageNumber = -1;
    private boolean pageIsOfFile;
    private boolean spilled;

    RejectedRowSet(Workspace workspace) {
        this.claim = workspace.newClaim();
        this.file = new ScratchFile(workspace);
    }

    /** Returns false if the row was there already. */
    boolean add(long row) {
        if (row / PAGE_ROWS != pageNumber) {
            turnTo(row / PAGE_ROWS);
        }
        int at = (int) (row % PAGE_ROWS) / Byte.SIZE;
        int bit = 1 << (int) (row % Byte.SIZE);
        boolean added = (page[at] & bit) == 0;
        page[at] |= (byte) bit;
        return added;
    }

    private void turnTo(long number) {
        if (pageIsOfFile) {
            // Not every system fills a gap in a file with zeros.
            while (file.size() < pageNumber * PAGE_BYTES) {
                file.append(ByteBuffer.allocate(PAGE_BYTES));
            }
            file.write(pageNumber * PAGE_BYTES, ByteBuffer.wrap(page));
        }
        byte[] known = inMemory.get(number);
        spilled = spilled || (known == null && !claim.hold((inMemory.size() + 1L) * PAGE_BYTES));
        pageNumber = number;
        pageIsOfFile = known == null && spilled;
        page = known != null ? known : new byte[PAGE_BYTES];
        if (known == null && !spilled) {
            inMemory.put(number, page);
        } else if (pageIsOfFile && number * PAGE_BYTES < file.size()) {
            file.read(number * PAGE_BYTES, ByteBuffer.wrap(page));
        }
    }

    @Override
    public void close() {
        inMemory.clear();
        claim.release();
        file.close();
    }
}
