package dev.rowpact.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.rowpact.CallOptions;
import dev.rowpact.processor.model.WrapperModel;
import dev.rowpact.processor.read.Visibility;
import dev.rowpact.spi.Calls;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the class that users see for a {@code @Validated} interface. */
final class WrapperClass {
    private WrapperClass() {}

    /** The wrapper, and the class of its rows if it needs one. */
    static List<TypeSpec.Builder> of(WrapperModel model) {
        ClassName wrapped = ClassName.get(model.type());
        ClassName name = ClassName.get(wrapped.packageName(), "Validated" + String.join("_", wrapped.simpleNames()));
        TypeName implemented = TypeName.get(model.type().asType());
        List<TypeVariableName> variables = model.type().getTypeParameters().stream()
                .map(TypeVariableName::get)
                .toList();
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc("Checks the arguments and results of any {@link $T}.\n", wrapped)
                .addModifiers(Modifier.FINAL)
                .addTypeVariables(variables)
                .addSuperinterface(model.type().asType())
                .addField(implemented, "target", Modifier.PRIVATE, Modifier.FINAL)
                .addField(Calls.class, "calls", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(implemented, "target")
                        .addParameter(CallOptions.class, "options")
                        .addStatement("this.target = $T.requireNonNull(target)", Objects.class)
                        .addStatement("this.calls = new $T(options)", Calls.class)
                        .build())
                .addMethod(factory(implemented, variables)
                        .addJavadoc("Wraps an implementation, with the default options.\n")
                        .addStatement("return wrap(target, $T.defaults())", CallOptions.class)
                        .build())
                .addMethod(factory(implemented, variables)
                        .addJavadoc("Wraps an implementation.\n")
                        .addParameter(CallOptions.class, "options")
                        .addStatement("return new $T$L(target, options)", name, variables.isEmpty() ? "" : "<>")
                        .build());
        if (Visibility.isPublic(model.type())) {
            type.addModifiers(Modifier.PUBLIC);
        }
        RowClasses rows = new RowClasses(name.peerClass(name.simpleName() + "_Rows"));
        model.methods().forEach(method -> type.addMethod(new WrapperMethod(wrapped, method, rows).write()));
        return Stream.concat(Stream.of(type), rows.holder().stream()).toList();
    }

    private static MethodSpec.Builder factory(TypeName implemented, List<TypeVariableName> variables) {
        return MethodSpec.methodBuilder("wrap")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addTypeVariables(variables)
                .returns(implemented)
                .addParameter(implemented, "target");
    }
}
