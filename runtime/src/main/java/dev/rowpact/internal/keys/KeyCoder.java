package dev.rowpact.internal.keys;

import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.internal.types.ValueType;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Turns keys into bytes that are equal exactly for equal keys, and hashes those. Keys that are to be compared need the
 * same coder. Any thread may use it.
 */
public final class KeyCoder {
    private final long wordSeed = ThreadLocalRandom.current().nextLong();
    private final long stateSeed = ThreadLocalRandom.current().nextLong();
    // Only its own equals can compare a user's value, so it stays in memory and a number stands for it.
    private final Map<Object, Long> numbers = new HashMap<>();

    /** Whether a type's values have no bytes of their own. */
    public static boolean isOpaque(ValueType type) {
        return type instanceof UserType || type instanceof NestedType;
    }

    /** A value that has no number yet gets one if it may be added, and else one that no key has. */
    synchronized long numberOf(Object value, boolean mayAdd) {
        Long number = mayAdd ? numbers.putIfAbsent(value, (long) numbers.size()) : numbers.get(value);
        return number != null ? number : mayAdd ? numbers.size() - 1 : -1;
    }

    /** Hashes whole words. Both factors of each step are secret, so no input can be prepared to collide. */
    long hash(byte[] bytes, int start, int end) {
        long hash = stateSeed;
        for (int at = start; at < end; at += Long.BYTES) {
            hash = fold(Bytes.word(bytes, at) ^ wordSeed, hash) + stateSeed;
        }
        return fold(hash, 0x9E3779B97F4A7C15L) * 0xBF58476D1CE4E5B9L;
    }

    private static long fold(long a, long b) {
        return (a * b) ^ Math.multiplyHigh(a, b);
    }
}
