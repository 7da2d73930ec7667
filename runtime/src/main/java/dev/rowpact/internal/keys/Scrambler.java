package dev.rowpact.internal.keys;

import java.math.BigInteger;
import java.util.concurrent.ThreadLocalRandom;

/** Spreads keys evenly by steps that can be undone, so two keys never share a hash. No input can be prepared against its seed. */
final class Scrambler {
    private static final long FIRST = 0x9E3779B97F4A7C15L;
    private static final long SECOND = 0xBF58476D1CE4E5B9L;
    private static final long UNDO_FIRST = inverse(FIRST);
    private static final long UNDO_SECOND = inverse(SECOND);

    private final long seed = ThreadLocalRandom.current().nextLong();

    long scramble(long key) {
        long x = (key ^ seed) * FIRST;
        return (x ^ (x >>> 32)) * SECOND;
    }

    long unscramble(long hash) {
        long x = hash * UNDO_SECOND;
        return ((x ^ (x >>> 32)) * UNDO_FIRST) ^ seed;
    }

    /** Whether a key fits in the bits of a head that are its hash. */
    static boolean isShort(long key) {
        return key << LogEntries.HASH_SHIFT >> LogEntries.HASH_SHIFT == key;
    }

    /** The same steps within those bits, which leaves the others zero. */
    long scrambleShort(long key) {
        return foldShort(((key ^ seed) << LogEntries.HASH_SHIFT) * FIRST) * SECOND;
    }

    long unscrambleShort(long hash) {
        return ((foldShort(hash * UNDO_SECOND) * UNDO_FIRST) ^ (seed << LogEntries.HASH_SHIFT))
                >> LogEntries.HASH_SHIFT;
    }

    private static long foldShort(long x) {
        return x ^ ((x >>> ((Long.SIZE + LogEntries.HASH_SHIFT) / 2)) << LogEntries.HASH_SHIFT);
    }

    private static long inverse(long odd) {
        return BigInteger.valueOf(odd)
                .modInverse(BigInteger.ONE.shiftLeft(Long.SIZE))
                .longValue();
    }
}
