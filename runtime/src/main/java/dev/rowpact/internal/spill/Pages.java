package dev.rowpact.internal.spill;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/** Room for words in a few large arrays, which a garbage collector need not copy as it would many small ones. */
final class Pages {
    private static final int LARGEST_WORDS = (1 << 20) - 16;

    private final LongSupplier roomBytes;
    private final List<long[]> pages = new ArrayList<>();
    private int current = -1;
    private int used;
    private long wordsInUse;
    private long words;

    Pages(LongSupplier roomBytes) {
        this.roomBytes = roomBytes;
    }

    /** Returns where the room for so many words starts in the {@link #current} page. */
    int take(int count) {
        if (!fits(count)) {
            int size = nextSize(count);
            if (++current == pages.size()) {
                pages.add(new long[0]);
            }
            if (pages.get(current).length < size) {
                words += size - pages.get(current).length;
                pages.set(current, new long[size]);
            }
            wordsInUse += size;
            used = 0;
        }
        used += count;
        return used - count;
    }

    long[] current() {
        return pages.get(current);
    }

    /** The size of the pages that would be in use after taking so many words. */
    long bytesAfter(int count) {
        return (wordsInUse + (fits(count) ? 0 : nextSize(count))) * Long.BYTES;
    }

    long bytes() {
        return words * Long.BYTES;
    }

    /** Frees all room for new words. */
    void rewind() {
        current = -1;
        wordsInUse = 0;
    }

    void clear() {
        rewind();
        pages.clear();
        words = 0;
    }

    private boolean fits(int count) {
        return current >= 0 && count <= current().length - used;
    }

    /** Pages grow with the data, so that a small table takes little memory. */
    private int nextSize(int count) {
        if (current + 1 < pages.size() && pages.get(current + 1).length >= count) {
            return pages.get(current + 1).length;
        }
        return (int) Math.max(
                count, Math.min(wordsInUse * 3, Math.min(LARGEST_WORDS, roomBytes.getAsLong() / Long.BYTES / 5)));
    }
}
