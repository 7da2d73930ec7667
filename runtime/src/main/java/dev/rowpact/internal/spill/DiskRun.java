package dev.rowpact.internal.spill;

import dev.rowpact.internal.files.ScratchFile;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.text.Bytes;
import java.io.Closeable;
import java.nio.ByteBuffer;

/**
 * Entries in a file, each after its hash and in the order of those. Before them is a directory of where each bucket of
 * hashes starts, so a look-up reads one small piece. It is written once, and then any thread may read it.
 */
final class DiskRun implements Closeable {
    private static final int ENTRIES_IN_BUCKET = 16;
    private static final int BUFFER_BYTES = 1 << 16;

    private final ScratchFile file;
    private final long buckets;
    private Bytes directory = new Bytes();
    private Bytes buffer = new Bytes();
    private long directoryWritten;
    private long nextBucket;
    private long end;
    private long size;

    DiskRun(Workspace workspace, long mostEntries) {
        this.file = new ScratchFile(workspace);
        this.buckets = mostEntries / ENTRIES_IN_BUCKET + 1;
        this.end = directoryBytes();
    }

    long size() {
        return size;
    }

    void add(long hash, byte[] bytes, int entry) {
        startBucketsUpTo(bucketOf(hash));
        buffer.appendWord(hash);
        buffer.append(bytes, entry, entry + Entries.size(bytes, entry));
        size++;
        if (buffer.size() >= BUFFER_BYTES) {
            end += write(buffer, end);
        }
    }

    /** Ends the writing. It keeps its directory in memory if that is no larger than this. */
    void finish(long mostInMemory) {
        startBucketsUpTo(buckets);
        end += write(buffer, end);
        directoryWritten += write(directory, directoryWritten);
        buffer = new Bytes();
        directory = new Bytes();
        if (directoryBytes() <= Math.min(mostInMemory, 1 << 30)) {
            read(0, (int) directoryBytes(), directory);
        }
    }

    long footprint() {
        return directory.size();
    }

    boolean get(Key key, Payload into) {
        Bytes piece = into.bytes();
        long bucket = bucketOf(key.hash) * Long.BYTES;
        boolean onDisk = directory.size() == 0;
        byte[] starts = onDisk ? read(bucket, 2 * Long.BYTES, piece) : directory.array();
        long start = Bytes.word(starts, onDisk ? 0 : (int) bucket);
        int length = Math.toIntExact(Bytes.word(starts, (onDisk ? 0 : (int) bucket) + Long.BYTES) - start);
        byte[] bytes = read(start, length, piece);
        for (int entry = Long.BYTES; entry < length; entry += Entries.size(bytes, entry) + Long.BYTES) {
            if (Bytes.word(bytes, entry - Long.BYTES) == key.hash && Entries.hasKey(bytes, entry, key)) {
                Entries.copyPayload(bytes, entry, into);
                return true;
            }
        }
        return false;
    }

    private void startBucketsUpTo(long bucket) {
        for (; nextBucket <= bucket; nextBucket++) {
            directory.appendWord(end + buffer.size());
            if (directory.size() >= BUFFER_BYTES) {
                directoryWritten += write(directory, directoryWritten);
            }
        }
    }

    /** Rises with the hash, as a signed number. */
    private long bucketOf(long hash) {
        return Math.multiplyHigh((hash ^ Long.MIN_VALUE) >>> 1, buckets * 2);
    }

    private long directoryBytes() {
        return (buckets + 1) * Long.BYTES;
    }

    private int write(Bytes bytes, long position) {
        int count = bytes.size();
        file.write(position, ByteBuffer.wrap(bytes.array(), 0, count));
        bytes.resize(0);
        return count;
    }

    private byte[] read(long position, int length, Bytes into) {
        into.resize(0);
        into.reserve(length);
        into.resize(length);
        file.read(position, ByteBuffer.wrap(into.array(), 0, length));
        return into.array();
    }

    @Override
    public void close() {
        file.close();
    }

    /** Goes through the entries in order. */
    final class Cursor {
        private final Bytes window = new Bytes();
        private long windowStart;
        private long next = directoryBytes();
        private int at;

        /** Moves to the next entry, and returns false if there is none. */
        boolean advance() {
            if (next == end) {
                return false;
            }
            show(Long.BYTES + Entries.HEADER);
            int length = Long.BYTES + Entries.size(bytes(), entry());
            show(length);
            next += length;
            return true;
        }

        private void show(int length) {
            if (next + length > windowStart + window.size()) {
                windowStart = next;
                read(next, (int) Math.min(end - next, Math.max(length, BUFFER_BYTES)), window);
            }
            at = (int) (next - windowStart);
        }

        long hash() {
            return Bytes.word(window.array(), at);
        }

        byte[] bytes() {
            return window.array();
        }

        int entry() {
            return at + Long.BYTES;
        }
    }
}
