package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.SpanningJudge;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each key has one value in each dependent column: that of the first row to give one. */
public record Dependency(List<BoundColumn> key, List<BoundColumn> dependents) implements SpanningJudge {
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
    public Division division() {
        return Division.byKey(key);
    }

    @Override
    public State start(Workspace workspace) {
        return new Groups<>(key, new FirstValues(key, dependents), workspace);
    }
}
