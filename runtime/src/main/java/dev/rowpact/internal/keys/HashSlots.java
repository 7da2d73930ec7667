package dev.rowpact.internal.keys;

import java.util.Arrays;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Pairs of a hash and a value that is not 0, by open addressing. It is split into segments that grow one at a time, so
 * that growing never needs twice the memory.
 */
final class HashSlots {
    /** How many look-ups to fetch memory for at once. */
    static final int BATCH = 128;

    private static final int SEGMENT_BITS = 8;

    private final long[][] segments = new long[1 << SEGMENT_BITS][8];
    private final int[] sizes = new int[segments.length];

    @SuppressWarnings("unused") // Keeps the JIT from dropping the loads of prefetch.
    private long touched;

    /** Loads the slots of many hashes in a loop without branches, so that their cache misses overlap. */
    void prefetch(long[] hashes, int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            long[] slots = segments[segmentOf(hashes[i])];
            sum += slots[home(hashes[i], slots)];
        }
        touched = sum;
    }

    /** The value of the pair with this hash that {@code sameKey} accepts. If there is none, adds one and returns 0. */
    long putIfAbsent(long hash, long value, @Nullable LongPredicate sameKey) {
        int segment = segmentOf(hash);
        long[] slots = segments[segment];
        int slot = home(hash, slots);
        for (; slots[slot + 1] != 0; slot = (slot + 2) & (slots.length - 1)) {
            if (slots[slot] == hash && (sameKey == null || sameKey.test(slots[slot + 1]))) {
                return slots[slot + 1];
            }
        }
        slots[slot] = hash;
        slots[slot + 1] = value;
        if (++sizes[segment] > slots.length / 8 * 3) {
            segments[segment] = grown(slots);
        }
        return 0;
    }

    /** Empties it, and keeps its memory. */
    void clear() {
        for (int segment = 0; segment < segments.length; segment++) {
            if (sizes[segment] > 0) {
                Arrays.fill(segments[segment], 0);
                sizes[segment] = 0;
            }
        }
    }

    private static long[] grown(long[] old) {
        long[] slots = new long[old.length * 2];
        for (int i = 0; i < old.length; i += 2) {
            if (old[i + 1] != 0) {
                int slot = home(old[i], slots);
                while (slots[slot + 1] != 0) {
                    slot = (slot + 2) & (slots.length - 1);
                }
                slots[slot] = old[i];
                slots[slot + 1] = old[i + 1];
            }
        }
        return slots;
    }

    private static int segmentOf(long hash) {
        return (int) (hash >>> (64 - SEGMENT_BITS));
    }

    private static int home(long hash, long[] slots) {
        return (int) (hash >>> 24) & (slots.length - 2);
    }
}
