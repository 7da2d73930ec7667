package dev.rowpact.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.rowpact.processor.model.Component;
import dev.rowpact.processor.model.WrapperModel;
import dev.rowpact.spi.ListView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;

/** Writes the records that hold a call's values, each with the binding that a contract's record has. */
final class RowClasses {
    private final ClassName holder;
    private final NameAllocator names = new NameAllocator();
    private final List<TypeSpec> classes = new ArrayList<>();

    RowClasses(ClassName holder) {
        this.holder = holder;
    }

    /** Adds a row's classes, and returns the contract and the row as arguments. The function gives a value's variable. */
    CodeBlock add(String wanted, WrapperModel.Row row, UnaryOperator<String> variable) {
        ClassName record = holder.nestedClass(names.newName(wanted));
        ClassName binding = holder.nestedClass(names.newName(record.simpleName() + "_Binding"));
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
        List<CodeBlock> values = new ArrayList<>();
        for (Component component : row.model().components()) {
            TypeName type = GeneratedNames.typeOf(component);
            constructor.addParameter(
                    component.type().optional()
                            ? ParameterizedTypeName.get(ClassName.get(Optional.class), WildcardTypeName.subtypeOf(type))
                            : type,
                    component.name());
            String value = variable.apply(component.spec().name());
            values.add(
                    component.type().isViewed()
                            ? CodeBlock.of("$T.of($L)", ListView.class, value)
                            : CodeBlock.of("$L", value));
        }
        GeneratedNames generated = new GeneratedNames(row.model(), record, binding);
        classes.add(TypeSpec.recordBuilder(record)
                .recordConstructor(constructor.build())
                .build());
        classes.add(BindingClass.of(row.model(), row.schema(), generated)
                .addModifiers(Modifier.STATIC)
                .build());
        return CodeBlock.of(
                "$T.$L,$Wnew $T($L)", binding, generated.shared("CONTRACT"), record, CodeBlock.join(values, ",$W"));
    }

    /** The class around them all, unless there are none. */
    Optional<TypeSpec.Builder> holder() {
        return classes.isEmpty()
                ? Optional.empty()
                : Optional.of(TypeSpec.classBuilder(holder)
                        .addModifiers(Modifier.FINAL)
                        .addMethod(MethodSpec.constructorBuilder()
                                .addModifiers(Modifier.PRIVATE)
                                .build())
                        .addTypes(classes));
    }
}
