package dev.rowpact.internal.keys;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** No two rows may have the same key. The detail of a failure is the number of the first row. */
public record Uniqueness(List<BoundColumn> columns) implements SpanningJudge {
    /** The columns that, each by itself, are unique without exception. */
    public static BitSet keysOf(Schema schema) {
        BitSet keys = new BitSet();
        for (BoundRule rule : schema.rules()) {
            if (rule.judge() instanceof Uniqueness unique
                    && rule.holdsAlways()
                    && !rule.ofElements()
                    && unique.columns.size() == 1) {
                keys.set(unique.columns.get(0).index());
            }
        }
        return keys;
    }

    @Override
    public void judge(Block block, Failures out) {
        out.addChecked(KeyRows.count(block, columns));
    }

    @Override
    public Division division() {
        return Division.byKey(columns);
    }

    @Override
    public State start(Workspace workspace) {
        return new FirstRows(columns, workspace);
    }

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        return message(KeyValues.show(block, columns, row), (Long) requireNonNull(detail));
    }

    static String message(String key, long firstRow) {
        return key + " already appears in row " + firstRow;
    }

    @Override
    public @Nullable State startLate(Workspace workspace) {
        for (BoundColumn column : columns) {
            if (KeyCoder.isOpaque(column.type())) {
                return null;
            }
        }
        return new LoggedKeys(columns, false, workspace);
    }
}
