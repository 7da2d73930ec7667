package dev.rowpact.internal.spill;

import dev.rowpact.internal.files.ScratchFile;
import dev.rowpact.internal.files.Workspace;
import java.io.Closeable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Words that are added a block at a time, already in partitions, and later read back one partition at a time, in the
 * order that they were added. Past half of its claim, all blocks in memory go to disk as one generation.
 */
public final class PartitionedLog implements Closeable {
    public static final int PARTITIONS = 256;

    private static final int DIRECTORY_BYTES = (PARTITIONS + 1) * Long.BYTES;
    private static final int TRANSFER_BYTES = 1 << 18;

    /** One block's words. Those of a partition go from its start to the next one's. */
    public static final class Slab {
        public final int[] starts = new int[PARTITIONS + 1];
        public long[] words = new long[0];

        private int size(int partition) {
            return starts[partition + 1] - starts[partition];
        }
    }

    private final Workspace.Claim claim;
    private final ScratchFile file;
    private final List<Slab> slabs = new ArrayList<>();
    private final Pages pages;
    // A generation starts with the positions of its partitions.
    private final List<Long> generations = new ArrayList<>();
    private final long[] sizes = new long[PARTITIONS];

    public PartitionedLog(Workspace workspace) {
        this.claim = workspace.newClaim();
        this.file = new ScratchFile(workspace);
        this.pages = new Pages(this::room);
    }

    /** Copies a slab, which can then be filled again. */
    public void add(Slab slab) {
        int words = slab.starts[PARTITIONS];
        if (!slabs.isEmpty()
                && pages.bytesAfter(words) + (long) slabs.size() * DIRECTORY_BYTES > Math.min(room(), 1L << 32)) {
            spill();
        }
        Slab copy = new Slab();
        int offset = pages.take(words);
        copy.words = pages.current();
        System.arraycopy(slab.words, 0, copy.words, offset, words);
        copy.starts[0] = offset;
        for (int partition = 0; partition < PARTITIONS; partition++) {
            sizes[partition] += slab.size(partition);
            copy.starts[partition + 1] = offset + slab.starts[partition + 1];
        }
        slabs.add(copy);
        claim.hold(pages.bytes() + (long) slabs.size() * DIRECTORY_BYTES);
    }

    /** How many bytes its reader may use. */
    public long room() {
        return claim.limit() / 2;
    }

    /** How many words a partition has. */
    public long size(int partition) {
        return sizes[partition];
    }

    private void spill() {
        generations.add(file.size());
        ByteBuffer transfer = ByteBuffer.allocate((int) Math.min(TRANSFER_BYTES, pages.bytes() + DIRECTORY_BYTES));
        long position = file.size() + DIRECTORY_BYTES;
        transfer.putLong(position);
        for (int partition = 0; partition < PARTITIONS; partition++) {
            for (Slab slab : slabs) {
                position += (long) slab.size(partition) * Long.BYTES;
            }
            transfer.putLong(position);
        }
        file.append(transfer.flip());
        LongBuffer words = transfer.clear().order(ByteOrder.nativeOrder()).asLongBuffer();
        for (int partition = 0; partition < PARTITIONS; partition++) {
            for (Slab slab : slabs) {
                write(slab.words, slab.starts[partition], slab.starts[partition + 1], words, transfer);
            }
        }
        flush(words, transfer);
        slabs.clear();
        pages.rewind();
    }

    private void write(long[] from, int start, int end, LongBuffer words, ByteBuffer transfer) {
        for (int at = start; at < end; ) {
            int count = Math.min(end - at, words.remaining());
            words.put(from, at, count);
            at += count;
            if (!words.hasRemaining()) {
                flush(words, transfer);
            }
        }
    }

    private void flush(LongBuffer words, ByteBuffer transfer) {
        file.append(transfer.clear().limit(words.position() * Long.BYTES));
        words.clear();
    }

    /** How many pieces each partition is in. */
    public int pieces() {
        return generations.size() + slabs.size();
    }

    /** Reads partitions. Each thread needs its own. */
    public final class Reader {
        private final ByteBuffer transfer = ByteBuffer.allocate(generations.isEmpty() ? 0 : TRANSFER_BYTES / 4);
        private long[] words;
        private int size;

        public Reader(int expectedWords) {
            words = new long[expectedWords];
        }

        public long[] words() {
            return words;
        }

        /** Reads some pieces of a partition into its words, and returns how many words they are. */
        public int read(int partition, int fromPiece, int toPiece) {
            size = 0;
            for (int piece = fromPiece; piece < toPiece; piece++) {
                if (piece < generations.size()) {
                    load(generations.get(piece) + (long) partition * Long.BYTES);
                } else {
                    Slab slab = slabs.get(piece - generations.size());
                    reserve(slab.size(partition));
                    System.arraycopy(slab.words, slab.starts[partition], words, size, slab.size(partition));
                    size += slab.size(partition);
                }
            }
            return size;
        }

        private void load(long directoryEntry) {
            file.read(directoryEntry, transfer.clear().limit(2 * Long.BYTES).order(ByteOrder.BIG_ENDIAN));
            long at = transfer.getLong(0);
            long end = transfer.getLong(Long.BYTES);
            reserve((end - at) / Long.BYTES);
            while (at < end) {
                int bytes = (int) Math.min(transfer.capacity(), end - at);
                file.read(at, transfer.clear().limit(bytes));
                transfer.flip().order(ByteOrder.nativeOrder()).asLongBuffer().get(words, size, bytes / Long.BYTES);
                size += bytes / Long.BYTES;
                at += bytes;
            }
        }

        private void reserve(long more) {
            if (size + more > words.length) {
                words = Arrays.copyOf(words, Math.toIntExact(size + more));
            }
        }
    }

    @Override
    public void close() {
        slabs.clear();
        pages.clear();
        claim.release();
        file.close();
    }
}
