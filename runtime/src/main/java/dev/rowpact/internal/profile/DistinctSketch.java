package dev.rowpact.internal.profile;

/** A HyperLogLog sketch with a fixed hash, so the same set of keys always gives the same estimate. */
final class DistinctSketch {
    private final byte[] ranks;
    private final int indexBits;

    /** The registers are a power of two, and the standard error is 1.04 over their square root. */
    DistinctSketch(int registers) {
        this.ranks = new byte[registers];
        this.indexBits = Integer.numberOfTrailingZeros(registers);
    }

    void add(long key) {
        long hash = ValueKeys.scramble(key);
        int register = (int) (hash >>> (64 - indexBits));
        int rank = Long.numberOfLeadingZeros((hash << indexBits) | (1L << (indexBits - 1))) + 1;
        if (rank > ranks[register]) {
            ranks[register] = (byte) rank;
        }
    }

    /** The other must be of the same size. */
    void add(DistinctSketch other) {
        for (int i = 0; i < ranks.length; i++) {
            ranks[i] = (byte) Math.max(ranks[i], other.ranks[i]);
        }
    }

    /** Empty registers are weighed by Ertl's series, which needs no switch to another formula for small counts. */
    long estimate() {
        double weight = 0;
        int empty = 0;
        for (byte rank : ranks) {
            empty += rank == 0 ? 1 : 0;
            weight += rank == 0 ? 0 : Math.scalb(1.0, -rank);
        }
        double share = (double) empty / ranks.length;
        double series = share;
        for (double factor = 1; share > 0 && share < 1; factor *= 2) {
            share *= share;
            series += share * factor;
        }
        return Math.round(ranks.length / (2 * StrictMath.log(2)) * ranks.length / (weight + series * ranks.length));
    }
}
