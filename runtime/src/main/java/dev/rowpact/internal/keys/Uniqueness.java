package dev.rowpact.internal.keys;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.internal.types.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** No two rows may have the same key. The detail of a failure is the number of the first row. */
public record Uniqueness(List<BoundColumn> columns) implements SpanningJudge {
    @Override
    public void judge(Block block, Failures out) {
        out.addChecked(KeyRows.of(block, columns, new int[block.size()]));
    }

    @Override
    public State start() {
        ValueType.Storage storage = columns.get(0).type().storage();
        if (columns.size() == 1 && (storage == ValueType.Storage.LONG || storage == ValueType.Storage.DOUBLE)) {
            return new LongKeys(columns);
        }
        for (BoundColumn column : columns) {
            if (column.type() instanceof UserType || column.type() instanceof NestedType) {
                return new ObjectKeys(columns);
            }
        }
        return new ByteKeys(columns);
    }

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        return message(KeyValues.show(block, columns, row), (Long) requireNonNull(detail));
    }

    static String message(String key, long firstRow) {
        return key + " already appears in row " + firstRow;
    }

    @Override
    public @Nullable State startLate() {
        return columns.size() == 1 && columns.get(0).type() instanceof IntegerType ? new LoggedKeys(columns) : null;
    }
}
