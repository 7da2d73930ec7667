package dev.rowpact.processor.model;

import dev.rowpact.internal.types.ValueType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A component's type as a column has it.
 *
 * @param value the Java type of the values, taken out of any {@code Optional}
 * @param factory the name of a user type's static factory
 * @param hasEquals whether equal values can be told to be equal
 */
public record ComponentType(
        TypeMirror value,
        boolean optional,
        ValueType type,
        @Nullable String factory,
        boolean hasEquals) {
    public boolean isPrimitive() {
        return value.getKind().isPrimitive();
    }
}
