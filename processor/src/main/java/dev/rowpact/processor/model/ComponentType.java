package dev.rowpact.processor.model;

import dev.rowpact.internal.types.ValueType;
import java.util.Collection;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A component's type, or an element's, as a column has it.
 *
 * @param value the Java type of the values, taken out of any {@code Optional}
 * @param factory the name of a user type's static factory
 * @param hasEquals whether equal values can be told to be equal
 * @param parts the element of a list or set, or the value and the key of a map
 */
public record ComponentType(
        TypeMirror value,
        boolean optional,
        ValueType type,
        @Nullable String factory,
        boolean hasEquals,
        List<Component> parts) {
    public ComponentType(TypeMirror value, boolean optional, ValueType type) {
        this(value, optional, type, null, true, List.of());
    }

    public boolean isPrimitive() {
        return value.getKind().isPrimitive();
    }

    /** Whether this is a method's array or {@code Collection}, which rules see as a list. */
    public boolean isViewed() {
        return !parts.isEmpty()
                && (value.getKind() == TypeKind.ARRAY
                        || ((TypeElement) ((DeclaredType) value).asElement())
                                .getQualifiedName()
                                .contentEquals(Collection.class.getName()));
    }
}
