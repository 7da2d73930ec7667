package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each key has one value in each dependent column: that of the first row to give one. */
public record Dependency(List<BoundColumn> key, List<BoundColumn> dependents) implements SpanningJudge {
    private record First(Object value, String shown, long row) {}

    @Override
    public List<BoundColumn> columns() {
        return Stream.concat(key.stream(), dependents.stream()).toList();
    }

    @Override
    public void judge(Block block, Failures out) {
        out.addChecked((int) IntStream.range(0, block.size())
                .filter(row -> block.hasValues(key, row)
                        && dependents.stream()
                                .anyMatch(column -> block.vector(column.index()).hasValue(row)))
                .count());
    }

    @Override
    public State start() {
        Map<Object, @Nullable First[]> firsts = new HashMap<>();
        return () -> Summaries.inOrder((block, out) -> {
            for (int row = 0; row < block.size(); row++) {
                String conflict = block.hasValues(key, row)
                        ? conflict(
                                block,
                                row,
                                firsts.computeIfAbsent(
                                        KeyValues.of(block, key, row), unused -> new First[dependents.size()]))
                        : null;
                if (conflict != null) {
                    out.add(row, KeyValues.show(block, key, row) + " has " + conflict);
                }
            }
        });
    }

    private @Nullable String conflict(Block block, int row, @Nullable First[] firsts) {
        String conflict = null;
        for (int i = 0; i < firsts.length; i++) {
            BoundColumn column = dependents.get(i);
            Object value = block.hasValues(List.of(column), row) ? KeyValues.of(block, List.of(column), row) : null;
            First first = firsts[i];
            if (value != null && first == null) {
                firsts[i] = new First(value, block.shown(column.index(), row), block.firstRow() + row);
            } else if (value != null
                    && first != null
                    && conflict == null
                    && !first.value().equals(value)) {
                conflict = column.name() + " " + block.shown(column.index(), row) + " here, but " + first.shown()
                        + " in row " + first.row();
            }
        }
        return conflict;
    }
}
