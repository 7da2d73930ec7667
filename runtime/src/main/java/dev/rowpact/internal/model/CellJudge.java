package dev.rowpact.internal.model;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.checks.UsersTest;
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
        return block.shown(column.index(), row) + " " + complaint(value);
    }

    @Override
    public @Nullable Throwable thrownFor(Block block, int row, @Nullable Object detail) {
        Object value = detail == null ? block.value(column.index(), row) : null;
        return value == null ? null : test.thrownFor(value);
    }

    public String complaint(Object value) {
        String special = test.complaint(value);
        return special != null ? special : rule.complaint(value);
    }

    @Override
    public boolean isGenerated() {
        return test.isKnownAtBuildTime() || test instanceof UsersTest;
    }

    @Override
    public CellJudge forRun(RunContext context) {
        return isGenerated() ? this : new CellJudge(column, rule, test.forRun(context));
    }
}
