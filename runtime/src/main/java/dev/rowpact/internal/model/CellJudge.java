package dev.rowpact.internal.model;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.Vector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cell rule on its column. */
public record CellJudge(BoundColumn column, CellRule rule, CellTest test) implements Judge {
    @Override
    public List<BoundColumn> columns() {
        return List.of(column);
    }

    @Override
    public void judge(Block block, Failures out) {
        Vector values = block.vector(column.index());
        out.addChecked(block.size() - values.nullCount() - values.unreadableCount());
        test.scan(block, column.index(), out);
    }

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        if (detail instanceof String whole) {
            return whole;
        }
        Object value = requireNonNull(block.value(column.index(), row));
        String special = test.complaint(value);
        return block.shown(column.index(), row) + " " + (special != null ? special : rule.complaint(value));
    }
}
