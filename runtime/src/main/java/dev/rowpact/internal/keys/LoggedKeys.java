package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.spill.PartitionedLog;
import dev.rowpact.internal.text.Bytes;
import java.util.Arrays;
import java.util.List;

/**
 * Finds duplicates at the end. Each key is logged in the partition of its hash, and each partition is then small enough
 * to be searched within the processor's cache, which is several times faster than one large table.
 */
final class LoggedKeys implements SpanningJudge.State {
    private final List<BoundColumn> columns;
    private final Workspace workspace;
    private final LogEntries entries;
    private final PartitionedLog log;
    private final KeyCoder coder = new KeyCoder();

    LoggedKeys(List<BoundColumn> columns, boolean firstFailsToo, Workspace workspace) {
        this.columns = columns;
        this.workspace = workspace;
        this.entries = new LogEntries(columns, firstFailsToo);
        this.log = new PartitionedLog(workspace);
    }

    @Override
    public SpanningJudge.Summary newSummary() {
        return new BlockEntries();
    }

    @Override
    public void judgeLate(SpanningJudge.LateFailures out, SpanningJudge.Crew crew) {
        new DuplicateSearch(log, entries, out).run(crew, workspace);
        log.close();
    }

    @Override
    public void release() {
        log.close();
    }

    /** Sorts a block's entries by partition, which leaves merging only to hand them over. */
    private final class BlockEntries implements SpanningJudge.Summary {
        private final BlockKeys keys = new BlockKeys(columns, coder);
        private final KeyPlaces places = new KeyPlaces(columns);
        private final int[] next = new int[PartitionedLog.PARTITIONS];
        private final PartitionedLog.Slab slab = new PartitionedLog.Slab();

        @Override
        public void summarise(Block block) {
            entries.readKeys(block, keys);
            places.read(block, keys.rows, keys.count);
            countWords();
            layOut();
            scatter(slab.words);
        }

        private void countWords() {
            Arrays.fill(next, 0);
            int[] ofKeys = keys.offsets;
            int[] ofPlaces = places.offsets;
            for (int i = 0; i < keys.count; i++) {
                next[(int) (keys.hashes[i] >>> 56)] +=
                        2 + ((ofKeys[i + 1] - ofKeys[i] + ofPlaces[i + 1] - ofPlaces[i]) >> 3);
            }
        }

        private void layOut() {
            for (int partition = 0; partition < next.length; partition++) {
                slab.starts[partition + 1] = slab.starts[partition] + next[partition];
                next[partition] = slab.starts[partition];
            }
            int size = slab.starts[next.length];
            if (slab.words.length < size) {
                slab.words = new long[size + size / 16];
            }
        }

        private void scatter(long[] words) {
            byte[] keyBytes = keys.bytes();
            byte[] supplements = places.bytes();
            for (int i = 0; i < keys.count; i++) {
                int partition = (int) (keys.hashes[i] >>> 56);
                int at = next[partition];
                words[at] = keys.hashes[i];
                words[at + 1] = places.places[i];
                at = copy(keyBytes, keys.offsets[i], keys.offsets[i + 1], words, at + 2);
                next[partition] = copy(supplements, places.offsets[i], places.offsets[i + 1], words, at);
            }
        }

        private static int copy(byte[] bytes, int start, int end, long[] words, int to) {
            int at = to;
            for (int from = start; from != end; from += Long.BYTES) {
                words[at++] = Bytes.word(bytes, from);
            }
            return at;
        }

        @Override
        public void merge(Block block, Failures out) {
            log.add(slab);
        }
    }
}
