package dev.rowpact.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.rowpact.processor.model.WrapperModel;
import dev.rowpact.spi.Call;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Writes one method of a wrapper: check the arguments, call the implementation, check the result. */
final class WrapperMethod {
    private final ClassName wrapped;
    private final WrapperModel.Method method;
    private final RowClasses rows;
    private final String name;
    private final String call;
    private final String result;
    private final MethodSpec.Builder code;

    WrapperMethod(ClassName wrapped, WrapperModel.Method method, RowClasses rows) {
        this.wrapped = wrapped;
        this.method = method;
        this.rows = rows;
        this.name = method.element().getSimpleName().toString();
        NameAllocator locals = new NameAllocator();
        method.parameters().forEach(parameter -> locals.newName(parameter.name()));
        this.call = locals.newName("call");
        this.result = locals.newName(WrapperModel.RESULT);
        this.code = MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
    }

    MethodSpec write() {
        signature();
        WrapperModel.Value returned = method.result();
        String giveBack = returned == null ? "$L" : "return $L";
        CodeBlock plain = invocation(parameter -> CodeBlock.of("$L", parameter.name()));
        boolean checksResult = returned != null && (method.returned() != null || holdsRecords(returned));
        if (!checksResult
                && method.arguments() == null
                && method.parameters().stream().noneMatch(WrapperMethod::holdsRecords)) {
            return code.addStatement(giveBack, plain).build();
        }
        code.addStatement("$T $L = this.calls.start($S)", Call.class, call, wrapped.simpleName() + "." + name)
                .beginControlFlow("if ($L.isSkipped())", call)
                .addStatement(giveBack, plain)
                .addCode(returned == null ? "return;\n" : "")
                .endControlFlow();
        checkRow("Arguments", method.arguments(), value -> value);
        method.parameters().forEach(parameter -> checkContent(parameter, parameter.name()));
        code.addStatement("$L.endArguments()", call);
        CodeBlock checked = invocation(parameter -> watched(parameter, parameter.name()));
        if (returned == null || !checksResult) {
            return code.addStatement(giveBack, checked).build();
        }
        code.addStatement("$T $L = $L", method.type().getReturnType(), result, checked);
        checkRow("Result", method.returned(), value -> value.equals(WrapperModel.RESULT) ? result : value);
        checkContent(returned, result);
        return code.addStatement("$L.endResult()", call)
                .addStatement(giveBack, watched(returned, result))
                .build();
    }

    private void signature() {
        for (TypeVariable variable : method.type().getTypeVariables()) {
            // The declaration's own bounds may name type variables of the interface that it is inherited from.
            TypeMirror bound = variable.getUpperBound();
            List<? extends TypeMirror> bounds =
                    bound.getKind() == TypeKind.INTERSECTION ? ((IntersectionType) bound).getBounds() : List.of(bound);
            code.addTypeVariable(TypeVariableName.get(
                    variable.asElement().getSimpleName().toString(),
                    bounds.stream().map(TypeName::get).toArray(TypeName[]::new)));
        }
        for (int i = 0; i < method.parameters().size(); i++) {
            code.addParameter(
                    TypeName.get(method.type().getParameterTypes().get(i)),
                    method.parameters().get(i).name());
        }
        method.thrown().forEach(thrown -> code.addException(TypeName.get(thrown)));
        code.returns(TypeName.get(method.type().getReturnType()))
                .varargs(method.element().isVarArgs());
    }

    private CodeBlock invocation(Function<WrapperModel.Value, CodeBlock> argument) {
        return CodeBlock.of(
                "this.target.$L($L)",
                name,
                method.parameters().stream().map(argument).collect(CodeBlock.joining(",$W")));
    }

    private void checkRow(String kind, WrapperModel.@Nullable Row row, UnaryOperator<String> variable) {
        if (row != null) {
            code.addStatement(
                    "$L.check($L)", call, rows.add(GeneratedNames.capitalized(name) + "_" + kind, row, variable));
        }
    }

    private void checkContent(WrapperModel.Value value, String variable) {
        if (value.content() != null) {
            code.addStatement(
                    "$L.check($S, $L, $L$L)",
                    call,
                    value.name(),
                    variable,
                    value.content(),
                    value.sensitive() ? ".sensitive()" : "");
        }
    }

    private CodeBlock watched(WrapperModel.Value value, String variable) {
        return value.streamed() == null
                ? CodeBlock.of("$L", variable)
                : CodeBlock.of(
                        "$L.watch($S, $L, $T.INSTANCE, $L)",
                        call,
                        value.name(),
                        variable,
                        value.streamed(),
                        value.sensitive());
    }

    private static boolean holdsRecords(WrapperModel.Value value) {
        return value.content() != null || value.streamed() != null;
    }
}
