package dev.rowpact.internal.spill;

import dev.rowpact.internal.text.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The entries of a map that are in memory. A slot holds the high bits of a hash, then a page and an offset in it. */
final class MemoryTable {
    private static final int PAGE_BITS = 16;
    private static final int PAGE_BYTES = 1 << PAGE_BITS;
    private static final int MOST_PAGES = (int) (~Entries.HASH_BITS >>> PAGE_BITS);

    private final List<Bytes> pages = new ArrayList<>(List.of(new Bytes()));
    private long[] slots = new long[16];
    private int current;
    private int size;
    private long inFullPages;

    int size() {
        return size;
    }

    /** The memory that it would use with one more entry of this size. It changes in steps, and so seldom. */
    long footprintWith(int entryBytes) {
        long slotBytes = (isCrowded() ? 2L : 1L) * slots.length * Long.BYTES;
        int inPage = pages.get(current).size() + entryBytes;
        return slotBytes
                + inFullPages
                + (current == 0 && inPage < PAGE_BYTES
                        ? Integer.highestOneBit(inPage) * 2
                        : (inPage | (PAGE_BYTES - 1)));
    }

    boolean isFull() {
        return current + 1 == MOST_PAGES;
    }

    /** Loads the slot of a hash, and returns something of no meaning. */
    long touch(long hash) {
        return slots[home(hash)];
    }

    boolean get(Key key, Payload into) {
        long slot = slots[find(key)];
        if (slot != 0) {
            Entries.copyPayload(page(slot), offset(slot), into);
        }
        return slot != 0;
    }

    void put(Key key, Payload payload) {
        if (isCrowded()) {
            grow();
        }
        int index = find(key);
        long slot = slots[index];
        int entryBytes = Entries.size(key, payload);
        if (slot != 0 && Entries.size(page(slot), offset(slot)) == entryBytes) {
            Bytes bytes = payload.bytes();
            System.arraycopy(
                    bytes.array(), 0, page(slot), Entries.payloadStart(page(slot), offset(slot)), bytes.size());
            return;
        }
        Bytes page = pageWithRoom(entryBytes);
        size += slot == 0 ? 1 : 0;
        slots[index] = key.hash | (long) (current + 1) << PAGE_BITS | page.size();
        Entries.append(key, payload, page);
    }

    /** Writes the entries in the order of their hashes, and empties itself. It keeps its ordinary pages for the next. */
    void drainTo(DiskRun run, HashFilter filter) {
        int count = 0;
        for (long slot : slots) {
            slots[count] = slot;
            count += slot != 0 ? 1 : 0;
        }
        Arrays.sort(slots, 0, count);
        for (int i = 0; i < count; i++) {
            run.add(slots[i] & Entries.HASH_BITS, page(slots[i]), offset(slots[i]));
            filter.add(slots[i] & Entries.HASH_BITS);
        }
        Arrays.fill(slots, 0);
        pages.subList(current + 1, pages.size()).clear();
        pages.replaceAll(page -> page.size() > PAGE_BYTES ? new Bytes() : page);
        pages.forEach(page -> page.resize(0));
        current = 0;
        size = 0;
        inFullPages = 0;
    }

    private int find(Key key) {
        int index = home(key.hash);
        for (long slot = slots[index]; slot != 0; slot = slots[index]) {
            if ((slot & Entries.HASH_BITS) == key.hash && Entries.hasKey(page(slot), offset(slot), key)) {
                break;
            }
            index = (index + 1) & (slots.length - 1);
        }
        return index;
    }

    private Bytes pageWithRoom(int entryBytes) {
        Bytes page = pages.get(current);
        if (page.size() == 0 || page.size() + entryBytes <= PAGE_BYTES) {
            return page;
        }
        inFullPages += Math.max(PAGE_BYTES, page.size());
        if (++current == pages.size()) {
            pages.add(new Bytes());
        }
        pages.get(current).reserve(PAGE_BYTES);
        return pages.get(current);
    }

    private boolean isCrowded() {
        return size >= slots.length / 4 * 3;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[old.length * 2];
        for (long slot : old) {
            if (slot != 0) {
                int index = home(slot);
                while (slots[index] != 0) {
                    index = (index + 1) & (slots.length - 1);
                }
                slots[index] = slot;
            }
        }
    }

    private int home(long hash) {
        return (int) (hash >>> 34) & (slots.length - 1);
    }

    private byte[] page(long slot) {
        return pages.get((int) ((slot & ~Entries.HASH_BITS) >>> PAGE_BITS) - 1).array();
    }

    private static int offset(long slot) {
        return (int) slot & (PAGE_BYTES - 1);
    }
}
