package dev.rowpact.internal.model;

import dev.rowpact.internal.types.DynamicType;
import dev.rowpact.internal.types.ValueType;
import java.util.List;

/** A column as declared. Rules name it by its component, and data and reports by its name. */
public record ColumnSpec(
        String component,
        String name,
        String description,
        Class<?> javaType,
        ValueType type,
        Reading reading,
        List<DeclaredRule> rules) {
    public boolean isPrimitive() {
        return javaType.isPrimitive();
    }

    public boolean mayBeAbsent() {
        return reading.mayBeAbsent() || reading.defaultText() != null;
    }

    /** Whether a name in the data may differ in case and separators. In a data frame it may not. */
    public boolean matchesLoosely() {
        return !(type instanceof DynamicType);
    }
}
