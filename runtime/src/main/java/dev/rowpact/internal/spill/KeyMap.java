package dev.rowpact.internal.spill;

import dev.rowpact.internal.files.Workspace;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An exact map from bytes to bytes, of any size. New entries are in memory; past the budget they become a sorted run on
 * disk, and runs of like size are merged, so there are few. Any number of threads may look up while none puts.
 */
public final class KeyMap implements Closeable {
    /** How many look-ups to fetch memory for at once. */
    public static final int BATCH = 128;

    private static final int FEWEST_IN_RUN = 32;
    private static final int RUNS_IN_MERGE = 4;

    private final Workspace workspace;
    private final Workspace.Claim claim;
    private final List<DiskRun> runs = new ArrayList<>();
    private MemoryTable table = new MemoryTable();
    private @Nullable HashFilter onDisk;
    private long granted;
    private long spills;

    @SuppressWarnings("unused") // Keeps the JIT from dropping the loads of prefetch.
    private long touched;

    public KeyMap(Workspace workspace) {
        this.workspace = workspace;
        this.claim = workspace.newClaim();
    }

    /** Loads what these hashes will need in a tight loop, so that their cache misses overlap. */
    public void prefetch(long[] hashes, int from, int to) {
        HashFilter filter = onDisk;
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += table.touch(hashes[i]) + (filter == null ? 0 : filter.touch(hashes[i]));
        }
        touched = sum;
    }

    /** Whether the key is there. If it is not, the payload holds nothing of meaning afterwards. */
    public boolean get(Key key, Payload into) {
        return table.get(key, into) || (onDisk != null && onDisk.mayHave(key.hash) && getFromDisk(key, into));
    }

    private boolean getFromDisk(Key key, Payload into) {
        for (int run = runs.size() - 1; run >= 0; run--) {
            if (runs.get(run).get(key, into)) {
                return true;
            }
        }
        return false;
    }

    public void put(Key key, Payload payload) {
        long needed = table.footprintWith(Entries.size(key, payload));
        if (needed > granted || table.isFull()) {
            makeRoom(needed);
        }
        table.put(key, payload);
    }

    /** Gathers all on disk in one run, if any is there, for a map that from now on is only read. */
    public void compact() {
        if (!runs.isEmpty()) {
            spill();
            table = new MemoryTable();
            mergeNewest(runs.size());
            granted = 0;
            claim.hold(overhead());
        }
    }

    private void makeRoom(long needed) {
        if (claim.hold(needed + overhead()) && !table.isFull()) {
            granted = needed;
        } else if (table.size() >= FEWEST_IN_RUN || table.isFull()) {
            spill();
            for (long count = ++spills; count % RUNS_IN_MERGE == 0; count /= RUNS_IN_MERGE) {
                mergeNewest(RUNS_IN_MERGE);
            }
            if (!claim.hold(granted + overhead())) {
                table = new MemoryTable();
                granted = 0;
                claim.hold(overhead());
            }
        }
    }

    private void spill() {
        onDisk = onDisk != null ? onDisk : new HashFilter(claim.limit() / 4);
        DiskRun run = newRun(table.size());
        table.drainTo(run, onDisk);
        finish(run);
    }

    private void mergeNewest(int count) {
        List<DiskRun> merged = List.copyOf(runs.subList(runs.size() - count, runs.size()));
        DiskRun run = newRun(merged.stream().mapToLong(DiskRun::size).sum());
        RunMerge.merge(merged, run);
        merged.forEach(DiskRun::close);
        runs.removeAll(merged);
        finish(run);
    }

    /** It is listed before it is written, so that it is closed should that fail. */
    private DiskRun newRun(long mostEntries) {
        DiskRun run = new DiskRun(workspace, mostEntries);
        runs.add(run);
        return run;
    }

    private void finish(DiskRun run) {
        run.finish(claim.limit() / 2 - overhead());
    }

    private long overhead() {
        long bytes = onDisk == null ? 0 : onDisk.footprint();
        for (DiskRun run : runs) {
            bytes += run.footprint();
        }
        return bytes;
    }

    @Override
    public void close() {
        runs.forEach(DiskRun::close);
        runs.clear();
        table = new MemoryTable();
        onDisk = null;
        claim.release();
    }
}
