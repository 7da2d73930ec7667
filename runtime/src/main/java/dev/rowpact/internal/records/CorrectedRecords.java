package dev.rowpact.internal.records;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.fix.Fixes;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.types.UserCode;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts corrected copies in the place of a batch's records, and can put the records back. */
final class CorrectedRecords {
    private final Schema schema;
    private final Fixes fixes;
    private final Map<Integer, Object> originals = new HashMap<>();

    CorrectedRecords(Schema schema, Fixes fixes) {
        this.schema = schema;
        this.fixes = fixes;
    }

    /** Takes all columns in a survey too, since one correction that the constructor refuses withdraws the row's others. */
    void replace(Block block, @Nullable Object[] records) {
        fixes.clear();
        for (BoundColumn column : schema.columns()) {
            fixes.correct(block, column.index());
        }
        for (int row : fixes.rows()) {
            Object copy = copyOf(block, row);
            if (copy == null) {
                fixes.withdraw(row);
            } else {
                originals.put(row, requireNonNull(records[row]));
                records[row] = copy;
            }
        }
    }

    void restore(@Nullable Object[] records) {
        originals.forEach((row, original) -> records[row] = original);
        originals.clear();
    }

    /** Null if the constructor refuses the values, or makes changes of its own, which no log would hold. */
    private @Nullable Object copyOf(Block block, int row) {
        @Nullable Object[] values = new Object[schema.columns().size()];
        for (int column = 0; column < values.length; column++) {
            Fixes.Cell cell = fixes.cell(column, row);
            values[column] = cell != null ? cell.value() : block.value(column, row);
        }
        try {
            Object copy = schema.binding().create(column -> values[column]);
            for (int column = 0; column < values.length; column++) {
                if (!Objects.equals(values[column], schema.binding().get(copy, column))) {
                    return null;
                }
            }
            return copy;
        } catch (Throwable thrown) {
            UserCode.rethrowIfFatal(thrown);
            return null;
        }
    }
}
