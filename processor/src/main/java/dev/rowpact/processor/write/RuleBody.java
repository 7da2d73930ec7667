package dev.rowpact.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.rowpact.processor.model.CalledMethod;
import dev.rowpact.processor.model.Component;

/** Writes the statements that judge a record by one rule: its condition, if it has one, and then one kind of test. */
final class RuleBody {
    private final CodeBlock.Builder code = CodeBlock.builder();
    private final GeneratedNames names;
    private final Access access;
    private final FieldSpec rule;
    private final String out;
    private final String thrown;

    RuleBody(GeneratedNames names, FieldSpec rule) {
        this.names = names;
        this.access = new Access(names);
        this.rule = rule;
        this.out = names.shared("out");
        this.thrown = names.shared("thrown");
    }

    void condition(CalledMethod condition) {
        skipUnlessCallable(condition);
        code.beginControlFlow("try");
        skipIf(CodeBlock.of("!$L", access.call(condition, access::fromRecord)));
        code.nextControlFlow("catch ($T $L)", Throwable.class, thrown)
                .addStatement("return $L.conditionThrew($N, $L)", out, rule, thrown)
                .endControlFlow();
    }

    void check(CalledMethod check) {
        skipUnlessCallable(check);
        CodeBlock call = access.call(check, access::fromRecord);
        code.beginControlFlow("try");
        if (check.returnsMessage()) {
            code.addStatement("$T $L = $L", String.class, names.shared("message"), call)
                    .addStatement("return $1L == null ? 0 : $2L.add($3N, $1L)", names.shared("message"), out, rule);
        } else {
            failUnless(call);
        }
        code.nextControlFlow("catch ($T $L)", Throwable.class, thrown)
                .addStatement("return $L.add($N, $L)", out, rule, thrown)
                .endControlFlow();
    }

    void comparison(CodeBlock outcome) {
        code.addStatement("return $L.compared($N, $L)", out, rule, outcome);
    }

    void presence(Component component) {
        if (component.type().isPrimitive()) {
            code.addStatement("return 0");
        } else {
            failUnless(CodeBlock.of("$L != null", access.fromRecord(component)));
        }
    }

    void cellTest(Component component) {
        skipIfNull(component);
        failUnless(CodeBlock.of("$N.test($L)", rule, access.fromRecord(component)));
    }

    CodeBlock build() {
        return code.build();
    }

    private void skipUnlessCallable(CalledMethod method) {
        for (CalledMethod.Parameter parameter : method.parameters()) {
            if (parameter.type().getKind().isPrimitive()) {
                skipIfNull(parameter.component());
            }
        }
    }

    private void skipIfNull(Component component) {
        if (!component.type().isPrimitive()) {
            skipIf(CodeBlock.of("$L == null", access.fromRecord(component)));
        }
    }

    private void skipIf(CodeBlock test) {
        code.beginControlFlow("if ($L)", test)
                .addStatement("return $L.skip($N)", out, rule)
                .endControlFlow();
    }

    private void failUnless(CodeBlock test) {
        code.addStatement("return $L ? 0 : $L.add($N)", test, out, rule);
    }
}
