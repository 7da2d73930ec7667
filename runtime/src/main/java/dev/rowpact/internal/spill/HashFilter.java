package dev.rowpact.internal.spill;

/** Knows of most hashes that they were never added. Its size is fixed, so it knows less as it fills. */
final class HashFilter {
    private final long[] words;

    HashFilter(long bytes) {
        words = new long[(int) Math.max(1, Math.min(bytes / Long.BYTES, 1 << 25))];
    }

    long footprint() {
        return (long) words.length * Long.BYTES;
    }

    void add(long hash) {
        words[index(hash)] |= bits(hash);
    }

    boolean mayHave(long hash) {
        return (touch(hash) & bits(hash)) == bits(hash);
    }

    long touch(long hash) {
        return words[index(hash)];
    }

    private int index(long hash) {
        return (int) (((hash >>> 32) * words.length) >>> 32);
    }

    private static long bits(long hash) {
        long spread = (hash >>> 30) * 0x9E3779B97F4A7C15L;
        return 1L << (spread >>> 58) | 1L << (spread >>> 52) | 1L << (spread >>> 46);
    }
}
