package dev.rowpact.processor.write;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.rowpact.internal.checks.BoundMethod;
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
import dev.rowpact.spi.LiteralLink;
import dev.rowpact.spi.RuleHandle;
import dev.rowpact.spi.Violations;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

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

    /** Joins the answers' bits, so that a failure hides no later one. */
    static CodeBlock returnAll(List<CodeBlock> answers) {
        return answers.isEmpty()
                ? CodeBlock.of("return 0")
                : CodeBlock.of("return $L", CodeBlock.join(answers, "\n| "));
    }

    List<TypeSpec> write(Schema schema) {
        Map<Integer, List<BoundRule>> byColumn = new TreeMap<>();
        List<BoundRule> others = new ArrayList<>();
        for (BoundRule rule :
                schema.rules().stream().filter(BoundRule::isGenerated).toList()) {
            if (rule.condition() != null || !(rule.judge() instanceof CellJudge || rule.judge() instanceof Presence)) {
                others.add(rule);
            } else if (rule.judge() instanceof CellJudge
                    || !firstComponent(rule).type().isPrimitive()) {
                byColumn.computeIfAbsent(firstComponent(rule).index(), column -> new ArrayList<>())
                        .add(rule);
            }
        }
        byColumn.forEach((column, rules) -> addColumn(model.components().get(column), rules));
        others.forEach(this::addRule);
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
                tests.add(CodeBlock.of("($1N.test($2L) ? 0 : $3L.add($1N))", handle, value, out));
            }
        }
        MethodSpec.Builder method = method(component.name(), GeneratedNames.typeOf(component), value);
        if (!component.type().isPrimitive()) {
            method.beginControlFlow("if ($L == null)", value)
                    .addStatement("return $L", CodeBlock.join(ifNull, " | "))
                    .endControlFlow();
        }
        add(method.addStatement(returnAll(tests)), access.fromRecord(component));
    }

    /** A rule that needs the whole record, for itself or for its condition. */
    private void addRule(BoundRule rule) {
        FieldSpec handle = handle(rule);
        RuleBody body = new RuleBody(names, handle);
        if (rule.condition() != null) {
            body.condition(called(rule.condition()));
        }
        String subject;
        if (rule.judge() instanceof MethodCheck check) {
            subject = check.method().method().name();
            body.check(called(check.method()));
        } else if (rule.judge() instanceof Comparison comparison) {
            subject = firstComponent(rule).name() + "Compare";
            body.comparison(outcome(rule, comparison, handle));
        } else {
            subject = firstComponent(rule).name() + "When"
                    + GeneratedNames.capitalized(
                            requireNonNull(rule.condition()).method().name());
            if (rule.judge() instanceof Presence) {
                body.presence(firstComponent(rule));
            } else {
                body.cellTest(firstComponent(rule));
            }
        }
        add(method(subject, names.record(), access.row()).addCode(body.build()), CodeBlock.of("$L", access.row()));
    }

    private CodeBlock outcome(BoundRule rule, Comparison comparison, FieldSpec handle) {
        CodeBlock.Builder outcome = CodeBlock.builder();
        for (int i = 0; i < comparison.links().size(); i++) {
            BoundColumn alone = comparison.besideLiteral(i);
            FieldSpec link = constant(
                    alone == null ? Link.class : LiteralLink.class,
                    handle.name() + "_LINK_" + (i + 1),
                    CodeBlock.of(
                            "$L($L, $S, $L)",
                            alone == null ? "link" : "literalLink",
                            names.shared("CONTRACT"),
                            rule.info().id(),
                            i));
            CodeBlock sides = alone != null
                    ? access.fromRecord(component(alone))
                    : pair(
                            component(comparison.left(i).column()),
                            component(comparison.right(i).column()));
            outcome.add(i == 0 ? "$N.judge($L)" : "\n.and($N.judge($L))", link, sides);
        }
        return outcome.build();
    }

    private CodeBlock pair(Component left, Component right) {
        // Java would widen mixed primitives and lose digits, so those are compared boxed.
        boolean alike = (Access.isIntegral(left) && Access.isIntegral(right))
                || (Access.isFloating(left)
                        && Access.isFloating(right)
                        && left.type().type().isSameAs(right.type().type()));
        boolean asTheyAre = alike || !(left.type().isPrimitive() || right.type().isPrimitive());
        CodeBlock first =
                asTheyAre ? access.fromRecord(left) : CodeBlock.of("($T) $L", Object.class, access.fromRecord(left));
        return CodeBlock.of("$L, $L", first, access.fromRecord(right));
    }

    private Component firstComponent(BoundRule rule) {
        return component(rule.judge().columns().get(0));
    }

    private Component component(@Nullable BoundColumn column) {
        return model.components().get(requireNonNull(column).index());
    }

    private CalledMethod called(BoundMethod method) {
        return model.methods().get(method.method().number());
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
                .returns(long.class)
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
                .returns(long.class)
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
