package dev.rowpact.internal.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A user's check. It passes by returning true, or null in place of a message. */
public record MethodCheck(BoundMethod method) implements Judge {
    @Override
    public List<BoundColumn> columns() {
        return method.parameters();
    }

    @Override
    public boolean needsRecords() {
        return method.isInstanceMethod();
    }

    @Override
    public void judge(Block block, Failures out) {
        BlockCells cells = new BlockCells(block);
        for (int row = 0; row < block.size(); row++) {
            if (method.canCall(block, row)) {
                out.addChecked(1);
                Object result = method.call(block, cells, row);
                if (result != null && !result.equals(true)) {
                    out.add(row, result);
                }
            }
        }
    }

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        if (detail instanceof String message) {
            return message;
        }
        return method.show(block, row)
                + (detail instanceof Throwable thrown ? " threw " + Words.describe(thrown) : " is false");
    }

    @Override
    public boolean isGenerated() {
        return true;
    }
}
