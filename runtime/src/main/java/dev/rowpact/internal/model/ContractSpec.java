package dev.rowpact.internal.model;

import java.util.List;

/** A contract as declared. Its rules are those of the record, not of one column. */
public record ContractSpec(
        String name,
        String version,
        String description,
        Layout layout,
        boolean explicitConstructor,
        List<ColumnSpec> columns,
        List<DeclaredRule> rules) {}
