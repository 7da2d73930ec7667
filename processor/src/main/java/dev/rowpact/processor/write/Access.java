package dev.rowpact.processor.write;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.processor.model.CalledMethod;
import dev.rowpact.processor.model.Component;
import dev.rowpact.spi.Contracts;
import dev.rowpact.spi.ListView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** The expressions that read a component, from a record or from a row's cells, and that call the record's methods. */
record Access(GeneratedNames names) {
    String row() {
        return names.shared("row");
    }

    String cells() {
        return names.shared("cells");
    }

    /** The component's value, taken out of any {@code Optional}. */
    CodeBlock fromRecord(Component component) {
        CodeBlock value = CodeBlock.of("$L.$L()", row(), component.name());
        return component.type().optional() ? CodeBlock.of("$T.unwrap($L)", Contracts.class, value) : value;
    }

    CodeBlock fromCells(Component component) {
        TypeKind kind = component.type().value().getKind();
        String getter = isFloating(component) ? "getDouble" : isIntegral(component) ? "getLong" : "get";
        CodeBlock value = CodeBlock.of("$L.$L($L)", cells(), getter, component.index());
        return kind == TypeKind.LONG || kind == TypeKind.DOUBLE
                ? value
                : CodeBlock.of("($T) $L", GeneratedNames.typeOf(component), value);
    }

    CodeBlock call(CalledMethod method, Function<Component, CodeBlock> source) {
        if (method.parameters().isEmpty()) {
            return CodeBlock.of("$L.$L()", row(), method.method().name());
        }
        List<CodeBlock> arguments = new ArrayList<>();
        for (CalledMethod.Parameter parameter : method.parameters()) {
            CodeBlock value =
                    wrapped(declared(parameter.component(), source.apply(parameter.component())), parameter.optional());
            arguments.add(
                    method.overloaded()
                            ? CodeBlock.of(
                                    "($T) $L", TypeName.get(parameter.type()).withoutAnnotations(), value)
                            : value);
        }
        return CodeBlock.of(
                "$T.$L($L)",
                ClassName.get((TypeElement) requireNonNull(method.element().getEnclosingElement())),
                method.method().name(),
                CodeBlock.join(arguments, ",$W"));
    }

    private static CodeBlock declared(Component component, CodeBlock value) {
        return component.type().isViewed()
                ? CodeBlock.of("($T) $T.sourceOf($L)", component.type().value(), ListView.class, value)
                : value;
    }

    static CodeBlock wrapped(CodeBlock value, boolean optional) {
        return optional ? CodeBlock.of("$T.ofNullable($L)", Optional.class, value) : value;
    }

    static boolean isFloating(Component component) {
        return component.type().isPrimitive() && component.type().type() instanceof FloatingType;
    }

    static boolean isIntegral(Component component) {
        return component.type().isPrimitive()
                && !isFloating(component)
                && !(component.type().type() instanceof BooleanType);
    }
}
