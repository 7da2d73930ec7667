package dev.rowpact.internal.profile;

import dev.rowpact.internal.report.Counted;
import dev.rowpact.internal.text.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How often each value occurs: exactly while they all fit, and then by the method of Misra and Gries, which forgets the
 * rarest to make room. That depends on the order of the values, so they come one by one, in the order of their rows.
 */
final class ValueCounts {
    private static final int MOST_COMMONEST = 10;
    private static final int LEAST_REGISTERS = 4096;

    private final int capacity;

    /** Keeps data from being prepared to collide. No result depends on it. */
    private final long seed = ThreadLocalRandom.current().nextLong();

    /** An entry's index plus one, or 0 for an empty slot. */
    private char[] slots = new char[64];

    private long[] keys = new long[16];
    private long[] counts = new long[16];

    /** How often an entry's value may have occurred while it had no entry. */
    private long[] missed = new long[16];

    private @Nullable String[] labels = new String[16];
    private int size;

    /** No value without an entry has occurred more often than this. */
    private long forgotten;

    private @Nullable DistinctSketch sketch;

    /** The capacity is a power of two, from 16 to 16,384. */
    ValueCounts(int capacity) {
        this.capacity = capacity;
    }

    /** Counts the first so many keys. The text for one of them is asked for, by its index, only if it may be listed. */
    void addAll(long[] more, int length, IntFunction<@Nullable String> text) {
        for (int i = 0; i < length; i++) {
            int entry = slots[slotOf(more[i])] - 1;
            entry = entry >= 0 ? entry : enter(more[i]);
            if (entry >= 0 && ++counts[entry] <= 2 && labels[entry] == null && (counts[entry] == 2 || isExact())) {
                labels[entry] = text.apply(i);
            }
        }
    }

    /** Adds counts of the same capacity. Once they are not exact, the commonest depend on how the values were divided. */
    void add(ValueCounts other) {
        if (other.sketch != null) {
            sketch().add(other.sketch);
        }
        long forgottenHere = forgotten;
        for (int entry = 0; entry < size; entry++) {
            missed[entry] += other.slots[other.slotOf(keys[entry])] == 0 ? other.forgotten : 0;
        }
        for (int theirs = 0; theirs < other.size; theirs++) {
            int entry = slots[slotOf(other.keys[theirs])] - 1;
            entry = entry >= 0 ? entry : append(other.keys[theirs], forgottenHere);
            counts[entry] += other.counts[theirs];
            missed[entry] += other.missed[theirs];
            labels[entry] = labels[entry] != null ? labels[entry] : other.labels[theirs];
        }
        forgotten += other.forgotten;
        if (size > capacity) {
            forgetUpTo(IntStream.range(0, size)
                    .mapToLong(entry -> counts[entry] + missed[entry])
                    .sorted()
                    .toArray()[size - capacity - 1]);
        }
    }

    boolean isExact() {
        return sketch == null;
    }

    long distinct() {
        return sketch == null ? size : Math.max(capacity + 1, sketch.estimate());
    }

    /** Leaves out a value that a forgotten one may have outnumbered. A value without a text is named by its key. */
    List<Counted> commonest(LongFunction<@Nullable String> textOfKey) {
        long[] sorted = Arrays.stream(counts, 0, size).sorted().toArray();
        long least = Math.max(forgotten + 1, size > MOST_COMMONEST ? sorted[size - MOST_COMMONEST] : 0);
        return ranked(least, textOfKey).limit(MOST_COMMONEST).toList();
    }

    /** The values that were counted at least so often, the commonest first. */
    Stream<Counted> ranked(long least, LongFunction<@Nullable String> textOfKey) {
        List<Counted> common = new ArrayList<>();
        for (int entry = 0; entry < size; entry++) {
            String text =
                    counts[entry] < least ? null : labels[entry] != null ? labels[entry] : textOfKey.apply(keys[entry]);
            if (text != null) {
                common.add(new Counted(text, counts[entry]));
            }
        }
        return common.stream().sorted(Counted::byRank);
    }

    /** Returns the new entry, or -1 if the value is forgotten at once. */
    private int enter(long key) {
        if (size < capacity) {
            return append(key, forgotten);
        }
        sketch().add(key);
        forgetUpTo(forgotten + 1);
        return -1;
    }

    private int append(long key, long missedBefore) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, size * 2);
            counts = Arrays.copyOf(counts, size * 2);
            missed = Arrays.copyOf(missed, size * 2);
            labels = Arrays.copyOf(labels, size * 2);
            slots = new char[size * 8];
            index();
        }
        if (sketch != null) {
            sketch.add(key);
        }
        keys[size] = key;
        counts[size] = 0;
        missed[size] = missedBefore;
        labels[size] = null;
        slots[slotOf(key)] = (char) (size + 1);
        return size++;
    }

    private void forgetUpTo(long count) {
        sketch();
        forgotten = Math.max(forgotten, count);
        int kept = 0;
        for (int entry = 0; entry < size; entry++) {
            if (counts[entry] + missed[entry] > forgotten) {
                keys[kept] = keys[entry];
                counts[kept] = counts[entry];
                missed[kept] = missed[entry];
                labels[kept++] = labels[entry];
            }
        }
        size = kept;
        Arrays.fill(slots, (char) 0);
        index();
    }

    private DistinctSketch sketch() {
        if (sketch == null) {
            sketch = new DistinctSketch(Math.max(LEAST_REGISTERS, capacity * 4));
            for (int entry = 0; entry < size; entry++) {
                sketch.add(keys[entry]);
            }
        }
        return sketch;
    }

    private void index() {
        for (int entry = 0; entry < size; entry++) {
            slots[slotOf(keys[entry])] = (char) (entry + 1);
        }
    }

    private int slotOf(long key) {
        int mask = slots.length - 1;
        int slot = (int) (Bytes.mix(key, seed) >>> 40) & mask;
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
