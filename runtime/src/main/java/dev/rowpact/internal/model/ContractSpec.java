package dev.rowpact.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A contract as declared. Other contracts refer to it by its record's qualified name. Its rules are those of the record, not of one column. */
public record ContractSpec(
        String record,
        String name,
        String version,
        String description,
        Layout layout,
        boolean explicitConstructor,
        List<ColumnSpec> columns,
        List<DeclaredRule> rules,
        @Nullable DocumentFacts document) {
    /** A contract that no document stands behind. */
    public ContractSpec(
            String record,
            String name,
            String version,
            String description,
            Layout layout,
            boolean explicitConstructor,
            List<ColumnSpec> columns,
            List<DeclaredRule> rules) {
        this(record, name, version, description, layout, explicitConstructor, columns, rules, null);
    }
    /** The elements of a list, set or map, as a table with no record. */
    static ContractSpec ofElements(String name, List<ColumnSpec> parts) {
        return new ContractSpec("", name, "", "", new Layout(false, false, false), false, parts, List.of());
    }

    boolean isOfElements() {
        return record.isEmpty();
    }
}
