package dev.rowpact.internal.keys;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The first row of each key with a part of a user's type, which only its own {@code equals} can compare. */
final class ObjectKeys implements SpanningJudge.State {
    private final List<BoundColumn> columns;
    private final Map<List<Object>, Long> firstRows = new HashMap<>();

    ObjectKeys(List<BoundColumn> columns) {
        this.columns = columns;
    }

    @Override
    public SpanningJudge.Summary newSummary() {
        return new SpanningJudge.Summary() {
            private final KeyRows rows = new KeyRows();
            private final List<List<Object>> keys = new ArrayList<>();

            @Override
            public void summarise(Block block) {
                rows.select(block, columns);
                keys.clear();
                for (int i = 0; i < rows.count; i++) {
                    List<Object> key = new ArrayList<>(columns.size());
                    for (BoundColumn column : columns) {
                        key.add(column.type().canonical(requireNonNull(block.value(column.index(), rows.rows[i]))));
                    }
                    keys.add(key);
                }
            }

            @Override
            public void merge(long firstRow, Failures out) {
                for (int i = 0; i < rows.count; i++) {
                    Long first = firstRows.putIfAbsent(keys.get(i), firstRow + rows.rows[i]);
                    if (first != null) {
                        out.add(rows.rows[i], first);
                    }
                }
            }
        };
    }
}
