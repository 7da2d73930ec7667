package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.text.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongPredicate;

/** The first row of each key of any built-in types. Whole keys are kept, so no hash stands in for one. */
final class ByteKeys implements SpanningJudge.State {
    private static final int PAGE_BYTES = 1 << 18;

    private final List<BoundColumn> columns;
    private final HashSlots entries = new HashSlots();
    // An entry is a row number and then a key. It is known by its page, counted from 1, and its offset.
    private final List<Bytes> pages = new ArrayList<>(List.of(new Bytes()));
    private final long seed = ThreadLocalRandom.current().nextLong();

    ByteKeys(List<BoundColumn> columns) {
        this.columns = columns;
    }

    @Override
    public SpanningJudge.Summary newSummary() {
        return new BlockKeys();
    }

    private byte[] page(long entry) {
        return pages.get((int) (entry >>> 32) - 1).array();
    }

    private Bytes pageWithRoom(int bytes) {
        Bytes page = pages.get(pages.size() - 1);
        if (page.size() > 0 && page.size() + bytes > PAGE_BYTES) {
            page = new Bytes();
            page.reserve(PAGE_BYTES);
            pages.add(page);
        }
        return page;
    }

    private final class BlockKeys implements SpanningJudge.Summary, LongPredicate {
        private final KeyRows keys = new KeyRows();
        private final Bytes bytes = new Bytes();
        private int[] offsets = new int[1];
        private int current;

        @Override
        public void summarise(Block block) {
            keys.select(block, columns);
            if (offsets.length <= keys.count) {
                offsets = new int[keys.rows.length + 1];
            }
            bytes.resize(0);
            for (int i = 0; i < keys.count; i++) {
                for (int part = 0; part < columns.size(); part++) {
                    block.vector(columns.get(part).index()).appendKey(keys.rows[i], bytes);
                }
                offsets[i + 1] = bytes.size();
                keys.hashes[i] = Bytes.hash(bytes.array(), offsets[i], offsets[i + 1], seed);
            }
        }

        @Override
        public void merge(Block block, Failures out) {
            long firstRow = block.firstRow();
            for (current = 0; current < keys.count; current++) {
                if (current % HashSlots.BATCH == 0) {
                    entries.prefetch(keys.hashes, current, Math.min(keys.count, current + HashSlots.BATCH));
                }
                Bytes page = pageWithRoom(8 + offsets[current + 1] - offsets[current]);
                long earlier = entries.putIfAbsent(keys.hashes[current], (long) pages.size() << 32 | page.size(), this);
                if (earlier == 0) {
                    page.appendWord(firstRow + keys.rows[current]);
                    page.append(bytes.array(), offsets[current], offsets[current + 1]);
                } else {
                    out.add(keys.rows[current], Bytes.word(page(earlier), (int) earlier));
                }
            }
        }

        /** Whether an entry holds the current key. No key begins with another, so its length need not be kept. */
        @Override
        public boolean test(long entry) {
            byte[] page = page(entry);
            int start = (int) entry + 8;
            int end = Math.min(page.length, start + offsets[current + 1] - offsets[current]);
            return Arrays.equals(page, start, end, bytes.array(), offsets[current], offsets[current + 1]);
        }
    }
}
