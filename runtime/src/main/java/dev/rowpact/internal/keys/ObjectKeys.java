package dev.rowpact.internal.keys;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The first row of each key with a part that only its own {@code equals} can compare. */
final class ObjectKeys implements SpanningJudge.State {
    private final List<BoundColumn> columns;
    private final Map<Object, Long> firstRows = new HashMap<>();

    ObjectKeys(List<BoundColumn> columns) {
        this.columns = columns;
    }

    @Override
    public SpanningJudge.Summary newSummary() {
        return Summaries.inOrder((block, out) -> {
            for (int row = 0; row < block.size(); row++) {
                Long first = block.hasValues(columns, row)
                        ? firstRows.putIfAbsent(KeyValues.of(block, columns, row), block.firstRow() + row)
                        : null;
                if (first != null) {
                    out.add(row, first);
                }
            }
        });
    }
}
