package dev.rowpact.internal.records;

import dev.rowpact.Report;
import org.jspecify.annotations.Nullable;

/** Reports by a key, up to a fixed number. Reading takes no lock, and at worst misses one that was just added. */
final class SharedReports {
    private static final int SLOT_BITS = 11;
    private static final int SLOTS = 1 << SLOT_BITS;

    private record Entry(long key, Report report) {}

    private volatile @Nullable Entry @Nullable [] slots;
    private int count;

    @Nullable
    Report get(long key) {
        @Nullable Entry[] table = slots;
        Entry entry = table == null ? null : table[slotOf(table, key)];
        return entry != null && entry.key() == key ? entry.report() : null;
    }

    synchronized void offer(long key, Report report) {
        @Nullable Entry[] table = slots;
        if (table == null) {
            table = new Entry[SLOTS];
            slots = table;
        }
        int slot = slotOf(table, key);
        if (table[slot] == null && count < SLOTS / 2) {
            table[slot] = new Entry(key, report);
            count++;
        }
    }

    /** The key's slot, or else a free one. */
    private static int slotOf(@Nullable Entry[] table, long key) {
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
        for (Entry entry = table[slot]; entry != null && entry.key() != key; entry = table[slot]) {
            slot = (slot + 1) & (SLOTS - 1);
        }
        return slot;
    }
}
