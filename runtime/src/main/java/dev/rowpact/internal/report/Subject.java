package dev.rowpact.internal.report;

import dev.rowpact.Coverage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What was checked against what. The extra columns are those of the data that the contract does not name. */
public record Subject(
        String contract,
        String version,
        String description,
        @Nullable String source,
        List<ColumnOutcome> columns,
        List<String> extraColumns) {
    Subject withoutColumns() {
        return new Subject(contract, version, description, source, List.of(), List.of());
    }

    /** The columns of the data in which any cell would have passed. */
    public List<String> uncheckedColumns() {
        List<String> names = new ArrayList<>();
        for (ColumnOutcome column : columns) {
            if (column.coverage() == Coverage.NONE) {
                names.add(column.name());
            }
        }
        names.addAll(extraColumns);
        return List.copyOf(names);
    }
}
