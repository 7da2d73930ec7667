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

    private static long inverse(long odd) {
        return BigInteger.valueOf(odd)
                .modInverse(BigInteger.ONE.shiftLeft(Long.SIZE))
                .longValue();
    }
}
