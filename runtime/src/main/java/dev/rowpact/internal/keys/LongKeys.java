package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** The first row of each key that fits in a long. */
final class LongKeys implements SpanningJudge.State {
    private final List<BoundColumn> columns;
    private final HashSlots firstRows = new HashSlots();
    private final long seed = ThreadLocalRandom.current().nextLong();

    LongKeys(List<BoundColumn> columns) {
        this.columns = columns;
    }

    /** Every step can be undone, so two keys never share a hash. */
    private long scramble(long key) {
        long x = (key ^ seed) * 0x9E3779B97F4A7C15L;
        return (x ^ (x >>> 32)) * 0xBF58476D1CE4E5B9L;
    }

    @Override
    public SpanningJudge.Summary newSummary() {
        return new SpanningJudge.Summary() {
            private final KeyRows keys = new KeyRows();

            @Override
            public void summarise(Block block) {
                keys.select(block, columns);
                Vector values = block.vector(columns.get(0).index());
                for (int i = 0; i < keys.count; i++) {
                    keys.hashes[i] = scramble(values.longKey(keys.rows[i]));
                }
            }

            @Override
            public void merge(Block block, Failures out) {
                long firstRow = block.firstRow();
                for (int from = 0; from < keys.count; from += HashSlots.BATCH) {
                    int to = Math.min(keys.count, from + HashSlots.BATCH);
                    firstRows.prefetch(keys.hashes, from, to);
                    for (int i = from; i < to; i++) {
                        long first = firstRows.putIfAbsent(keys.hashes[i], firstRow + keys.rows[i], null);
                        if (first != 0) {
                            out.add(keys.rows[i], first);
                        }
                    }
                }
            }
        };
    }
}
