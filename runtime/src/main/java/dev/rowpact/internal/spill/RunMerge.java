package dev.rowpact.internal.spill;

import dev.rowpact.internal.text.Bytes;
import java.util.ArrayList;
import java.util.List;

/** Merges runs into one, with the newest entry of each key. */
final class RunMerge {
    private final Bytes withLastHash = new Bytes();
    private final Key key = new Key();
    private long lastHash;

    private RunMerge() {}

    /** Takes the runs oldest first. */
    static void merge(List<DiskRun> runs, DiskRun into) {
        List<DiskRun.Cursor> cursors = new ArrayList<>();
        for (DiskRun run : runs) {
            DiskRun.Cursor cursor = run.new Cursor();
            if (cursor.advance()) {
                cursors.add(cursor);
            }
        }
        RunMerge merge = new RunMerge();
        while (!cursors.isEmpty()) {
            DiskRun.Cursor least = least(cursors);
            if (merge.isFirstOfKey(least.hash(), least.bytes(), least.entry())) {
                into.add(least.hash(), least.bytes(), least.entry());
            }
            if (!least.advance()) {
                cursors.remove(least);
            }
        }
    }

    /** Among equal hashes the newest comes first. */
    private static DiskRun.Cursor least(List<DiskRun.Cursor> cursors) {
        DiskRun.Cursor least = cursors.get(0);
        for (int i = 1; i < cursors.size(); i++) {
            least = cursors.get(i).hash() <= least.hash() ? cursors.get(i) : least;
        }
        return least;
    }

    private boolean isFirstOfKey(long hash, byte[] bytes, int entry) {
        if (hash != lastHash) {
            lastHash = hash;
            withLastHash.resize(0);
        }
        byte[] seen = withLastHash.array();
        for (int at = 0; at < withLastHash.size(); at += Entries.size(seen, at)) {
            if (Entries.hasKey(
                    bytes, entry, key.set(seen, at + Entries.HEADER, Entries.payloadStart(seen, at), hash))) {
                return false;
            }
        }
        withLastHash.append(bytes, entry, entry + Entries.size(bytes, entry));
        return true;
    }
}
