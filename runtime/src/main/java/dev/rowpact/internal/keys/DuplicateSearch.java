package dev.rowpact.internal.keys;

import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.spill.Key;
import dev.rowpact.internal.spill.KeyMap;
import dev.rowpact.internal.spill.PartitionedLog;
import dev.rowpact.internal.spill.Payload;
import dev.rowpact.internal.text.Bytes;
import java.io.Reader;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Searches each partition of a log for keys that it has had before. */
final class DuplicateSearch {
    private static final int WORDS_WORTH_A_THREAD = 1 << 18;

    private final PartitionedLog log;
    private final LogEntries entries;
    private final SpanningJudge.LateFailures out;
    private final AtomicInteger nextPartition = new AtomicInteger();
    private volatile @Nullable Throwable failure;
    private int largest;

    DuplicateSearch(PartitionedLog log, LogEntries entries, SpanningJudge.LateFailures out) {
        this.log = log;
        this.entries = entries;
        this.out = out;
    }

    void run(SpanningJudge.Crew crew, Workspace workspace) {
        long fitting = Math.min(log.room() / PartitionTable.BYTES_FOR_WORD, 1 << 28);
        long total = 0;
        for (int partition = 0; partition < PartitionedLog.PARTITIONS; partition++) {
            if (log.size(partition) > fitting) {
                searchInPieces(partition, workspace);
            } else {
                largest = Math.max(largest, (int) log.size(partition));
                total += log.size(partition);
            }
        }
        long helpers = Math.min(fitting / Math.max(1, largest) - 1, total / WORDS_WORTH_A_THREAD);
        crew.share((int) Math.max(0, helpers), this::work);
        stopIfInterrupted();
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException unchecked) {
            throw unchecked;
        }
    }

    private void work() {
        try {
            PartitionedLog.Reader reader = log.new Reader(largest);
            PartitionTable table = new PartitionTable(largest, entries, out);
            for (int partition = nextPartition.getAndIncrement();
                    partition < PartitionedLog.PARTITIONS && failure == null;
                    partition = nextPartition.getAndIncrement()) {
                if (log.size(partition) > 0 && log.size(partition) <= largest) {
                    stopIfInterrupted();
                    int size = reader.read(partition, 0, log.pieces());
                    table.search(reader.words(), size);
                }
            }
        } catch (RuntimeException | Error e) {
            failure = e;
        }
    }

    /** For a partition too large to load, as when one key fills a table. */
    private void searchInPieces(int partition, Workspace workspace) {
        PartitionedLog.Reader reader = log.new Reader(0);
        KeyCoder coder = new KeyCoder();
        Key key = new Key();
        Payload encoded = new Payload();
        Payload firstRow = new Payload();
        try (KeyMap firstRows = new KeyMap(workspace)) {
            for (int piece = 0; piece < log.pieces(); piece++) {
                stopIfInterrupted();
                int size = reader.read(partition, piece, piece + 1);
                long[] words = reader.words();
                for (int entry = 0; entry < size; entry = entries.end(words, entry)) {
                    Bytes bytes = entries.key(words, entry, encoded.clear()).bytes();
                    key.set(bytes.array(), 0, bytes.size(), coder.hash(bytes.array(), 0, bytes.size()));
                    long row = LogEntries.row(words, entry);
                    if (!firstRows.get(key, firstRow)) {
                        // An entry that may yet fail waits there, behind its row.
                        firstRows.put(
                                key,
                                LogEntries.put(
                                        words,
                                        entry,
                                        entries.firstFailsToo ? entries.end(words, entry) : entry,
                                        firstRow.clear().putLong(row)));
                        continue;
                    }
                    long first = firstRow.getLong();
                    entries.report(words, entry, first, out);
                    if (firstRow.bytes().size() > Long.BYTES) {
                        long[] waiting = new long[firstRow.bytes().size() / Long.BYTES - 1];
                        Arrays.setAll(waiting, word -> firstRow.getLong());
                        entries.report(waiting, 0, row, out);
                        firstRows.put(key, firstRow.clear().putLong(first));
                    }
                }
            }
        }
    }

    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the thread was interrupted");
        }
    }
}
