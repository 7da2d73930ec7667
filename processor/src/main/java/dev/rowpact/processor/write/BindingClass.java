package dev.rowpact.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.rowpact.Contract;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.processor.model.Component;
import dev.rowpact.processor.model.ContractModel;
import dev.rowpact.spi.Cells;
import dev.rowpact.spi.RecordBinding;
import dev.rowpact.spi.Violations;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;

/** Writes the class that ties a contract to its record, so that the runtime needs no reflection. */
final class BindingClass {
    private final ContractModel model;
    private final GeneratedNames names;
    private final Access access;

    private BindingClass(ContractModel model, GeneratedNames names) {
        this.model = model;
        this.names = names;
        this.access = new Access(names);
    }

    static TypeSpec.Builder of(ContractModel model, Schema schema, GeneratedNames names) {
        return new BindingClass(model, names).write(schema);
    }

    private TypeSpec.Builder write(Schema schema) {
        List<MethodSpec> definition = new DefinitionMethods(model, names).write();
        List<TypeSpec> validators = new Validators(model, names).write(schema);
        TypeSpec.Builder type = TypeSpec.classBuilder(names.binding())
                .addModifiers(Modifier.FINAL)
                .addSuperinterface(ParameterizedTypeName.get(ClassName.get(RecordBinding.class), names.record()))
                .addField(FieldSpec.builder(
                                ParameterizedTypeName.get(ClassName.get(Contract.class), names.record()),
                                names.shared("CONTRACT"),
                                Modifier.STATIC,
                                Modifier.FINAL)
                        .initializer("$N().bind(new $T())", definition.get(0), names.binding())
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build())
                .addMethods(definition);
        addGetter(type, "get", ClassName.OBJECT, component -> true);
        addGetter(type, "getLong", TypeName.LONG, Access::isIntegral);
        addGetter(type, "getDouble", TypeName.DOUBLE, Access::isFloating);
        type.addMethod(create());
        if (!model.methods().isEmpty()) {
            type.addMethod(call());
        }
        List<CodeBlock> calls = validators.stream()
                .map(part -> CodeBlock.of("$N.validate($L, $L)", part, access.row(), names.shared("out")))
                .toList();
        return type.addMethod(override("validate")
                        .returns(long.class)
                        .addParameter(names.record(), access.row())
                        .addParameter(Violations.class, names.shared("out"))
                        .addStatement(Validators.returnAll(calls))
                        .build())
                .addTypes(validators);
    }

    private void addGetter(TypeSpec.Builder type, String name, TypeName result, Predicate<Component> serves) {
        Map<Integer, CodeBlock> cases = new LinkedHashMap<>();
        model.components().stream()
                .filter(serves)
                .forEach(component -> cases.put(component.index(), access.fromRecord(component)));
        if (!cases.isEmpty()) {
            String column = names.shared("column");
            type.addMethod(override(name)
                    .returns(result)
                    .addParameter(names.record(), access.row())
                    .addParameter(int.class, column)
                    .addCode(choose(column, cases))
                    .build());
        }
    }

    private MethodSpec create() {
        CodeBlock arguments = model.components().stream()
                .map(component -> Access.wrapped(
                        access.fromCells(component), component.type().optional()))
                .collect(CodeBlock.joining(",\n"));
        return override("create")
                .returns(names.record())
                .addParameter(Cells.class, access.cells())
                .addStatement("return new $T(\n$L)", names.record(), arguments)
                .build();
    }

    private MethodSpec call() {
        Map<Integer, CodeBlock> cases = new LinkedHashMap<>();
        model.methods().forEach(method -> cases.put(method.method().number(), access.call(method, access::fromCells)));
        String number = names.shared("method");
        return override("call")
                .returns(Object.class)
                .addParameter(int.class, number)
                .addParameter(Cells.class, access.cells())
                .addParameter(names.record(), access.row())
                .addException(Throwable.class)
                .addCode(choose(number, cases))
                .build();
    }

    private static CodeBlock choose(String selector, Map<Integer, CodeBlock> cases) {
        CodeBlock.Builder code =
                CodeBlock.builder().add("return switch ($L) {\n", selector).indent();
        cases.forEach((label, value) -> code.addStatement("case $L -> $L", label, value));
        return code.addStatement("default -> throw new $T($L)", IndexOutOfBoundsException.class, selector)
                .unindent()
                .add("};\n")
                .build();
    }

    private static MethodSpec.Builder override(String name) {
        return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
    }
}
