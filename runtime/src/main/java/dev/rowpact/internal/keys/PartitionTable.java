package dev.rowpact.internal.keys;

import dev.rowpact.internal.model.SpanningJudge;
import java.util.Arrays;

/** Finds the duplicates in one loaded partition after another. */
final class PartitionTable {
    /** A word itself, and at most its share of the tables. */
    static final int BYTES_FOR_WORD = 20;

    private final LogEntries entries;
    private final SpanningJudge.LateFailures out;
    private final int[] slots;
    // Pairs of words with a bit for each hash: those that were seen, and those that were seen again.
    private final long[] marks;

    PartitionTable(int mostWords, LogEntries entries, SpanningJudge.LateFailures out) {
        this.entries = entries;
        this.out = out;
        this.slots = new int[Integer.highestOneBit(mostWords | 4) * 2];
        this.marks = new long[slots.length / 4];
    }

    /** Most keys have a bit to themselves, so only a few meet the branches of probing, which cannot be predicted. */
    void search(long[] words, int size) {
        Arrays.fill(slots, 0);
        Arrays.fill(marks, 0);
        mark(words, size);
        for (int entry = nextSuspect(words, 0, size);
                entry < size;
                entry = nextSuspect(words, entries.end(words, entry), size)) {
            probe(words, entry);
        }
    }

    private void mark(long[] words, int size) {
        for (int entry = 0; entry < size; entry = entries.end(words, entry)) {
            int pair = pairOf(words[entry]);
            long bit = bitOf(words[entry]);
            marks[pair + 1] |= marks[pair] & bit;
            marks[pair] |= bit;
        }
    }

    private int nextSuspect(long[] words, int from, int size) {
        int entry = from;
        while (entry < size && (marks[pairOf(words[entry]) + 1] & bitOf(words[entry])) == 0) {
            entry = entries.end(words, entry);
        }
        return entry;
    }

    /** A slot holds an entry's position plus one, negated once that entry has been reported itself. */
    private void probe(long[] words, int entry) {
        int slot = (int) (words[entry] >>> LogEntries.HASH_SHIFT) & (slots.length - 1);
        while (slots[slot] != 0 && !entries.haveSameKey(words, Math.abs(slots[slot]) - 1, entry)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        if (slots[slot] == 0) {
            slots[slot] = entry + 1;
        } else {
            int first = Math.abs(slots[slot]) - 1;
            entries.report(words, entry, LogEntries.row(words, first), out);
            if (entries.firstFailsToo && slots[slot] > 0) {
                entries.report(words, first, LogEntries.row(words, entry), out);
                slots[slot] = -slots[slot];
            }
        }
    }

    private int pairOf(long head) {
        return (int) (head >>> (LogEntries.HASH_SHIFT + 5)) & (marks.length - 2);
    }

    private static long bitOf(long head) {
        return 1L << (head >>> LogEntries.HASH_SHIFT);
    }
}
