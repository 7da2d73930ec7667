package dev.rowpact.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.rowpact.internal.checks.Comparison;
import dev.rowpact.internal.checks.MethodCheck;
import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.processor.model.CalledMethod;
import dev.rowpact.processor.model.Component;
import dev.rowpact.processor.model.ContractModel;
import dev.rowpact.spi.Contracts;
import dev.rowpact.spi.Link;
import dev.rowpact.spi.RuleHandle;
import dev.rowpact.spi.Violations;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;

/**
 * Writes the cell and row rules as straight lines of calls on constants. Each column and row rule has a short method,
 * and a wide record has several classes, since the JIT leaves a method of more than 8,000 bytes uncompiled.
 */
final class Validators {
    private static final int CONSTANTS_PER_CLASS = 300;

    private final ContractModel model;
    private final GeneratedNames names;
    private final Access access;
    private final String out;
    private final List<TypeSpec> classes = new ArrayList<>();
    private final List<FieldSpec> constants = new ArrayList<>();
    private final List<MethodSpec> methods = new ArrayList<>();
    private final List<CodeBlock> calls = new ArrayList<>();

    Validators(ContractModel model, GeneratedNames names) {
        this.model = model;
        this.names = names;
        this.access = new Access(names);
        this.out = names.shared("out");
    }

    /** Joins with {@code &}, so that a failure hides no later one. */
    static CodeBlock returnAll(List<CodeBlock> conditions) {
        return conditions.isEmpty()
                ? CodeBlock.of("return true")
                : CodeBlock.of("return $L", CodeBlock.join(conditions, "\n& "));
    }

    List<TypeSpec> write(Schema schema) {
        List<BoundRule> generated =
                schema.rules().stream().filter(BoundRule::isGenerated).toList();
        Map<Integer, List<BoundRule>> byColumn = new TreeMap<>();
        for (BoundRule rule : generated) {
            if (rule.judge() instanceof CellJudge
                    || (rule.judge() instanceof Presence presence
                            && !presence.column().spec().isPrimitive())) {
                byColumn.computeIfAbsent(rule.judge().columns().get(0).index(), column -> new ArrayList<>())
                        .add(rule);
            }
        }
        byColumn.forEach((column, rules) -> addColumn(model.components().get(column), rules));
        for (BoundRule rule : generated) {
            if (rule.judge() instanceof Comparison comparison) {
                addComparison(rule, comparison);
            } else if (rule.judge() instanceof MethodCheck check) {
                addCheck(rule, model.methods().get(check.method().method().number()));
            }
        }
        endClass();
        return classes;
    }

    private void addColumn(Component component, List<BoundRule> rules) {
        String value = names.shared("value");
        List<CodeBlock> ifNull = new ArrayList<>(List.of(CodeBlock.of("$L.skipNull($L)", out, component.index())));
        List<CodeBlock> tests = new ArrayList<>();
        for (BoundRule rule : rules) {
            FieldSpec handle = handle(rule);
            if (rule.judge() instanceof Presence) {
                ifNull.add(CodeBlock.of("$L.add($N)", out, handle));
            } else {
                tests.add(CodeBlock.of("($1N.test($2L) || $3L.add($1N))", handle, value, out));
            }
        }
        MethodSpec.Builder method = method(component.name(), GeneratedNames.typeOf(component), value);
        if (!component.type().isPrimitive()) {
            method.beginControlFlow("if ($L == null)", value)
                    .addStatement("return $L", CodeBlock.join(ifNull, " & "))
                    .endControlFlow();
        }
        add(method.addStatement(returnAll(tests)), access.fromRecord(component));
    }

    private void addComparison(BoundRule rule, Comparison comparison) {
        FieldSpec handle = handle(rule);
        CodeBlock.Builder outcome = CodeBlock.builder();
        for (int i = 0; i < comparison.links().size(); i++) {
            Component left = model.components().get(comparison.columns().get(i).index());
            Component right =
                    model.components().get(comparison.columns().get(i + 1).index());
            FieldSpec link = constant(
                    Link.class,
                    handle.name() + "_LINK_" + (i + 1),
                    CodeBlock.of(
                            "link($L, $S, $L)",
                            names.shared("CONTRACT"),
                            rule.info().id(),
                            i));
            // Java would widen mixed primitives and lose digits, so those are compared boxed.
            boolean alike = (Access.isIntegral(left) && Access.isIntegral(right))
                    || (Access.isFloating(left)
                            && Access.isFloating(right)
                            && left.type().type().isSameAs(right.type().type()));
            boolean asTheyAre =
                    alike || !(left.type().isPrimitive() || right.type().isPrimitive());
            CodeBlock first = asTheyAre
                    ? access.fromRecord(left)
                    : CodeBlock.of("($T) $L", Object.class, access.fromRecord(left));
            outcome.add(
                    i == 0 ? "$N.judge($L, $L)" : "\n.and($N.judge($L, $L))", link, first, access.fromRecord(right));
        }
        String name = comparison.columns().get(0).spec().component() + "Compare";
        add(
                method(name, names.record(), access.row())
                        .addStatement("return $L.compared($N, $L)", out, handle, outcome.build()),
                CodeBlock.of("$L", access.row()));
    }

    private void addCheck(BoundRule rule, CalledMethod check) {
        FieldSpec handle = handle(rule);
        MethodSpec.Builder method = method(check.method().name(), names.record(), access.row());
        for (CalledMethod.Parameter parameter : check.parameters()) {
            if (parameter.type().getKind().isPrimitive()
                    && !parameter.component().type().isPrimitive()) {
                method.beginControlFlow("if ($L == null)", access.fromRecord(parameter.component()))
                        .addStatement("return $L.skip($N)", out, handle)
                        .endControlFlow();
            }
        }
        CodeBlock call = access.call(check, access::fromRecord);
        method.beginControlFlow("try");
        if (check.returnsMessage()) {
            method.addStatement("$T $L = $L", String.class, names.shared("message"), call)
                    .addStatement("return $1L == null || $2L.add($3N, $1L)", names.shared("message"), out, handle);
        } else {
            method.addStatement("return $L || $L.add($N)", call, out, handle);
        }
        method.nextControlFlow("catch ($T $L)", Throwable.class, names.shared("thrown"))
                .addStatement("return $L.add($N, $L)", out, handle, names.shared("thrown"))
                .endControlFlow();
        add(method, CodeBlock.of("$L", access.row()));
    }

    private FieldSpec handle(BoundRule rule) {
        List<BoundColumn> columns = rule.judge().columns();
        String name = (columns.isEmpty() ? "" : columns.get(0).spec().component() + "_")
                + rule.info().name();
        return constant(
                RuleHandle.class,
                GeneratedNames.constantCase(name),
                CodeBlock.of(
                        "rule($L, $S)", names.shared("CONTRACT"), rule.info().id()));
    }

    private FieldSpec constant(Class<?> type, String name, CodeBlock lookup) {
        FieldSpec field = FieldSpec.builder(type, names.fresh(name), Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer("$T.$L", Contracts.class, lookup)
                .build();
        constants.add(field);
        return field;
    }

    private MethodSpec.Builder method(String subject, TypeName type, String parameter) {
        return DefinitionMethods.helper(names.fresh("check" + GeneratedNames.capitalized(subject)))
                .returns(boolean.class)
                .addParameter(type, parameter)
                .addParameter(Violations.class, out);
    }

    private void add(MethodSpec.Builder builder, CodeBlock argument) {
        MethodSpec method = builder.build();
        methods.add(method);
        calls.add(CodeBlock.of("$N($L, $L)", method, argument, out));
        if (constants.size() >= CONSTANTS_PER_CLASS) {
            endClass();
        }
    }

    private void endClass() {
        if (methods.isEmpty()) {
            return;
        }
        MethodSpec validate = MethodSpec.methodBuilder("validate")
                .addModifiers(Modifier.STATIC)
                .returns(boolean.class)
                .addParameter(names.record(), access.row())
                .addParameter(Violations.class, out)
                .addStatement(returnAll(calls))
                .build();
        classes.add(TypeSpec.classBuilder(names.fresh("Rules" + (classes.isEmpty() ? "" : classes.size() + 1)))
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addFields(constants)
                .addMethod(validate)
                .addMethods(methods)
                .build());
        constants.clear();
        methods.clear();
        calls.clear();
    }
}
