package dev.rowpact.table;

import dev.rowpact.internal.text.Bytes;
import java.util.concurrent.ThreadLocalRandom;

/** Numbers distinct longs from 0, in the order in which they are added. */
final class LongIndex {
    private final long seed = ThreadLocalRandom.current().nextLong();
    /** Pairs of a key and one more than its number, side by side so that a search touches one cache line. */
    private long[] slots = new long[32];

    private int size;

    int size() {
        return size;
    }

    /** The key's number, which is the next one if the key is new. */
    int add(long key) {
        int slot = slotOf(key);
        if (slots[slot + 1] != 0) {
            return (int) slots[slot + 1] - 1;
        }
        slots[slot] = key;
        slots[slot + 1] = ++size;
        if (size * 4L > slots.length) {
            grow();
        }
        return size - 1;
    }

    /** The key's number, or -1. */
    int find(long key) {
        return (int) slots[slotOf(key) + 1] - 1;
    }

    private int slotOf(long key) {
        int mask = slots.length - 2;
        int slot = (int) (Bytes.mix(key, seed) >>> 32) & mask;
        while (slots[slot + 1] != 0 && slots[slot] != key) {
            slot = (slot + 2) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[Math.multiplyExact(old.length, 2)];
        for (int at = 0; at < old.length; at += 2) {
            if (old[at + 1] != 0) {
                int slot = slotOf(old[at]);
                slots[slot] = old[at];
                slots[slot + 1] = old[at + 1];
            }
        }
    }
}
