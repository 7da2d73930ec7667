package dev.rowpact.internal.keys;

import dev.rowpact.internal.files.ScratchFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Words that are appended to many partitions and later read back one partition at a time. Past a budget they go to disk. */
final class PartitionedLog implements Closeable {
    static final int PARTITIONS = 256;

    private static final int CHUNK_WORDS = 4096;
    private static final int MOST_CHUNKS_IN_MEMORY = 512;

    /** A full chunk: its words, or else its position in the file. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Chunk(long @Nullable [] words, long position) {}

    private final long[][] open = new long[PARTITIONS][0];
    private final int[] used = new int[PARTITIONS];
    private final Map<Integer, List<Chunk>> full = new HashMap<>();
    private final ScratchFile file = new ScratchFile();
    private final ByteBuffer transfer =
            ByteBuffer.allocate(CHUNK_WORDS * Long.BYTES).order(ByteOrder.nativeOrder());
    private int chunksInMemory;

    void append(int partition, long word) {
        if (used[partition] == open[partition].length) {
            makeRoom(partition);
        }
        open[partition][used[partition]++] = word;
    }

    private void makeRoom(int partition) {
        long[] words = open[partition];
        if (words.length < CHUNK_WORDS) {
            open[partition] = Arrays.copyOf(words, Math.max(16, words.length * 4));
            return;
        }
        List<Chunk> chunks = full.computeIfAbsent(partition, unused -> new ArrayList<>());
        used[partition] = 0;
        if (chunksInMemory < MOST_CHUNKS_IN_MEMORY) {
            chunksInMemory++;
            chunks.add(new Chunk(words.clone(), 0));
            return;
        }
        try {
            transfer.clear().asLongBuffer().put(words);
            chunks.add(new Chunk(null, file.append(transfer)));
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** Reads one partition's words in order. */
    final class Reader {
        private final int partition;
        private final Iterator<Chunk> chunks;
        private final long[] loaded = new long[full.isEmpty() ? 0 : CHUNK_WORDS];
        private long[] words = loaded;
        private int at;
        private int end;
        private boolean last;

        Reader(int partition) {
            this.partition = partition;
            this.chunks = full.getOrDefault(partition, List.of()).iterator();
        }

        boolean hasNext() {
            return at < end || advance();
        }

        long next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return words[at++];
        }

        private boolean advance() {
            if (last) {
                return false;
            }
            last = !chunks.hasNext();
            words = last ? open[partition] : load(chunks.next());
            at = 0;
            end = last ? used[partition] : CHUNK_WORDS;
            return end > 0;
        }

        private long[] load(Chunk chunk) {
            if (chunk.words() != null) {
                return chunk.words();
            }
            try {
                file.read(chunk.position(), transfer.clear());
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
            transfer.flip().asLongBuffer().get(loaded);
            return loaded;
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
