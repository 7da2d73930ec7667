package dev.rowpact.internal.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column must hold no null. */
public record Presence(BoundColumn column) implements Judge {
    @Override
    public List<BoundColumn> columns() {
        return List.of(column);
    }

    @Override
    public void judge(Block block, Failures out) {
        Vector values = block.vector(column.index());
        out.addChecked(block.size() - values.unreadableCount());
        for (int row = 0, left = values.nullCount(); left > 0; row++) {
            if (values.isNull(row)) {
                out.add(row);
                left--;
            }
        }
    }

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        String written = block.written(column.index(), row);
        return written != null && !written.isBlank()
                ? Words.quoted(written) + " means null, but a value is required"
                : "a value is required";
    }

    @Override
    public boolean isGenerated() {
        return true;
    }
}
