package dev.rowpact.parquet;

import java.util.ArrayDeque;
import java.util.Map;
import java.util.TreeMap;

/** The arrays of finished pages, kept for later ones, since fresh memory costs more than decoding what it holds. */
final class SpareArrays {
    private static final int SMALLEST = 1 << 12;
    private static final int MOST_KEPT_BYTES = 16 << 20;

    private final TreeMap<Integer, ArrayDeque<byte[]>> byLength = new TreeMap<>();
    private long keptBytes;

    /** An array of any content that is at least so long, and at most a quarter longer. */
    synchronized byte[] take(int length) {
        Map.Entry<Integer, ArrayDeque<byte[]>> spare = byLength.ceilingEntry(length);
        if (spare == null || spare.getKey() - length > length / 4) {
            // The next page of the column is likely to be a little longer or shorter.
            return new byte[isWorthKeeping(length) ? length + length / 16 : length];
        }
        byte[] array = spare.getValue().pop();
        if (spare.getValue().isEmpty()) {
            byLength.remove(spare.getKey());
        }
        keptBytes -= array.length;
        return array;
    }

    synchronized void giveBack(byte[] array) {
        if (!isWorthKeeping(array.length)) {
            return;
        }
        if (keptBytes + array.length > MOST_KEPT_BYTES) {
            // Lengths that are no longer asked for must not keep out those that are.
            byLength.clear();
            keptBytes = 0;
        }
        byLength.computeIfAbsent(array.length, length -> new ArrayDeque<>()).push(array);
        keptBytes += array.length;
    }

    private static boolean isWorthKeeping(int length) {
        return length >= SMALLEST && length <= MOST_KEPT_BYTES / 2;
    }
}
