package dev.rowpact.processor.model;

import dev.rowpact.spi.rules.RecordMethod;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** A method of the record that rules call. */
public record CalledMethod(
        RecordMethod method, ExecutableElement element, List<Parameter> parameters, boolean overloaded) {
    /** A parameter, with the component that it is named after. */
    public record Parameter(Component component, TypeMirror type, boolean optional) {}

    public boolean returnsMessage() {
        return element.getReturnType().getKind() != TypeKind.BOOLEAN;
    }
}
