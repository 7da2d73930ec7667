package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import java.util.List;

/** The first row of each key that fits in a long. */
final class LongKeys implements SpanningJudge.State {
    private final List<BoundColumn> columns;
    private final HashSlots firstRows = new HashSlots();
    private final Scrambler scrambler = new Scrambler();

    LongKeys(List<BoundColumn> columns) {
        this.columns = columns;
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
                    keys.hashes[i] = scrambler.scramble(values.longKey(keys.rows[i]));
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
