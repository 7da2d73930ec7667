package dev.rowpact.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.rowpact.internal.model.Schema;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** All that was read from one {@code @Validated} interface. */
public record WrapperModel(TypeElement type, List<Method> methods) {
    /** What checks and violations call a method's result. */
    public static final String RESULT = "result";

    /** A method as a member of the interface. Its rules are the contracts of two rows, each null if it has no rule. */
    public record Method(
            ExecutableElement element,
            ExecutableType type,
            List<TypeMirror> thrown,
            List<Value> parameters,
            @Nullable Value result,
            @Nullable Row arguments,
            @Nullable Row returned) {}

    /** A parameter or a result, with the code that finds its records, or else the contract of its stream. */
    public record Value(
            String name,
            boolean sensitive,
            @Nullable CodeBlock content,
            @Nullable ClassName streamed) {}

    /** Values as the columns of a contract. */
    public record Row(ContractModel model, Schema schema) {}
}
