package dev.rowpact.internal.engine;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** The numbers of the rejected rows, at a bit for each row where there are any. */
final class RejectedRowSet {
    private static final int PAGE_BITS = 16;

    private final Map<Long, BitSet> pages = new HashMap<>();

    /** Returns false if the row was there already. */
    boolean add(long row) {
        BitSet page = pages.computeIfAbsent(row >>> PAGE_BITS, unused -> new BitSet());
        int bit = (int) row & ((1 << PAGE_BITS) - 1);
        boolean added = !page.get(bit);
        page.set(bit);
        return added;
    }
}
