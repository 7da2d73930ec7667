package dev.rowpact.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import dev.rowpact.annotations.Severity;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.Reading;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.OpaqueType;
import dev.rowpact.processor.model.Component;
import dev.rowpact.processor.model.ContractModel;
import dev.rowpact.spi.ColumnDefinition;
import dev.rowpact.spi.ContractDefinition;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.CheckRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the methods that declare a contract to the runtime, one for each column and rule so that none grows long. */
final class DefinitionMethods {
    private final ContractModel model;
    private final GeneratedNames names;
    private final List<MethodSpec> parts = new ArrayList<>();

    DefinitionMethods(ContractModel model, GeneratedNames names) {
        this.model = model;
        this.names = names;
    }

    /** The first method gives the whole definition. */
    List<MethodSpec> write() {
        ContractSpec spec = model.spec();
        String contract = names.shared("contract");
        CodeBlock.Builder start = CodeBlock.builder()
                .add("$1T $2L = new $1T($3S, $4S)", ContractDefinition.class, contract, spec.record(), spec.name());
        call(start, !spec.version().isEmpty(), "version", spec.version());
        call(start, !spec.description().isEmpty(), "description", spec.description());
        call(start, spec.layout().rejectsExtraColumns(), "rejectExtraColumns");
        call(start, spec.layout().ordered(), "ordered");
        call(start, spec.layout().byPosition(), "byPosition");
        call(start, spec.explicitConstructor(), "explicitConstructor");

        MethodSpec.Builder define =
                helper(names.shared("define")).returns(ContractDefinition.class).addStatement(start.build());
        for (Component component : model.components()) {
            define.addStatement("$L.column($N())", contract, columnMethod(component, component.name()));
        }
        for (DeclaredRule rule : spec.rules()) {
            String name = NameAllocator.toJavaIdentifier(
                    rule.definition() instanceof CheckRule check
                            ? check.method().name()
                            : rule.definition().name());
            MethodSpec method = helper(names.fresh("add" + GeneratedNames.capitalized(name)))
                    .addParameter(ContractDefinition.class, contract)
                    .addStatement("$L$L", contract, ruleCall(rule))
                    .build();
            parts.add(method);
            define.addStatement("$N($L)", method, contract);
        }
        parts.add(0, define.addStatement("return $L", contract).build());
        return parts;
    }

    private MethodSpec columnMethod(Component component, String path) {
        ColumnSpec column = component.spec();
        Reading reading = column.reading();
        CodeBlock.Builder code = CodeBlock.builder().add("return $T.", ColumnDefinition.class);
        TypeName type = GeneratedNames.typeOf(component);
        if (column.type() instanceof NestedType nested && nested.kind() == NestedType.Kind.RECORD) {
            code.add(
                    "ofRecord($S, $T.class, () -> $T.INSTANCE)",
                    component.name(),
                    type,
                    GeneratedNames.contractOf((ClassName) type));
        } else if (column.type() instanceof NestedType nested) {
            code.add("of$L($S", nested.name(), component.name());
            component
                    .type()
                    .parts()
                    .forEach(part ->
                            code.add(", $N()", columnMethod(part, path + GeneratedNames.capitalized(part.name()))));
            code.add(")");
        } else if (column.type() instanceof OpaqueType) {
            code.add("ofOpaque($S, $S)", component.name(), column.type().name());
        } else if (column.type() instanceof EnumType) {
            code.add("ofEnum($1S, $2T.class, $2T.values())", component.name(), type);
        } else if (component.type().factory() != null) {
            code.add(
                    "ofValue($1S, $2T.class, $3L -> $2T.$4L($3L))",
                    component.name(),
                    type,
                    names.shared("text"),
                    component.type().factory());
        } else {
            code.add("of($S, $T.class)", component.name(), type);
        }
        call(code, !column.name().equals(column.component()), "named", column.name());
        call(code, !column.description().isEmpty(), "description", column.description());
        call(code, reading.mayBeAbsent(), "mayBeAbsent");
        call(code, reading.sensitive(), "sensitive");
        call(code, reading.defaultText() != null, "defaultValue", reading.defaultText());
        call(code, reading.format() != null, "format", reading.format());
        if (reading.gathering() != null) {
            call(
                    code,
                    true,
                    "gathering",
                    reading.gathering().pattern(),
                    reading.gathering().vocabulary());
        }
        if (reading.nullTokens() != null) {
            code.add("\n.nullTokens($L)", Values.arguments(reading.nullTokens()));
        }
        column.rules().forEach(rule -> code.add("\n$L", ruleCall(rule)));
        MethodSpec method = helper(names.fresh(path + "Column"))
                .returns(ColumnDefinition.class)
                .addStatement(code.build())
                .build();
        parts.add(method);
        return method;
    }

    private static CodeBlock ruleCall(DeclaredRule rule) {
        RuleOptions options = rule.options();
        CodeBlock.Builder code = CodeBlock.builder().add(".rule($L", Values.of(rule.definition()));
        if (!options.equals(RuleOptions.DEFAULT)) {
            code.add(", $T.DEFAULT$>", RuleOptions.class);
            call(code, !options.message().isEmpty(), "withMessage", options.message());
            call(code, options.severity() != Severity.ERROR, "withSeverity", options.severity());
            call(code, options.mostly() != 1, "withMostly", options.mostly());
            call(code, options.when() != null, "withWhen", options.when());
            call(code, !options.meta().isEmpty(), "withMeta", options.meta().toArray());
            code.add("$<");
        }
        return code.add(")").build();
    }

    private static void call(CodeBlock.Builder code, boolean wanted, String method, @Nullable Object... arguments) {
        if (wanted) {
            code.add("\n.$L($L)", method, Values.arguments(Arrays.asList(arguments)));
        }
    }

    static MethodSpec.Builder helper(String name) {
        return MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE, Modifier.STATIC);
    }
}
