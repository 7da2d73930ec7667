package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Judge;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column must hold only nulls, and its nulls count as checked. */
public record Absence(List<BoundColumn> columns) implements Judge {
    @Override
    public void judge(Block block, Failures out) {
        DynamicVector values = Values.of(block, columns.get(0));
        out.addChecked(block.size() - values.unreadableCount());
        for (int row = 0; row < block.size(); row++) {
            if (values.hasValue(row)) {
                out.add(row);
            }
        }
    }

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        return block.shown(columns.get(0).index(), row) + " is not null";
    }
}
