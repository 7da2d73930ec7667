package dev.rowpact.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.rowpact.processor.model.UsersClass;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.CombinedRule;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the runtime's plain values as the Java that makes them, so that a new rule needs no code here. */
final class Values {
    private Values() {}

    static CodeBlock of(@Nullable Object value) {
        if (value == null || value instanceof Boolean || value instanceof Integer) {
            return CodeBlock.of("$L", value);
        }
        if (value instanceof String text) {
            return CodeBlock.of("$S", text);
        }
        if (value instanceof Long || value instanceof Double) {
            return CodeBlock.of(value instanceof Long ? "$LL" : "$L", value);
        }
        if (value instanceof Enum<?> constant) {
            return CodeBlock.of("$T.$L", constant.getDeclaringClass(), constant.name());
        }
        if (value instanceof UsersClass users) {
            return users.creation();
        }
        if (value instanceof Literal literal) {
            return CodeBlock.of(literal.isNumber() ? "$T.number($S)" : "$T.of($S)", Literal.class, literal.text());
        }
        if (value instanceof CombinedRule rule) {
            return CodeBlock.of(
                    "new $T($S, $L,$W$L)", CombinedRule.class, rule.name(), of(rule.mode()), arguments(rule.parts()));
        }
        if (value instanceof List<?> items) {
            return CodeBlock.of("$T.of($L)", List.class, arguments(items));
        }
        return CodeBlock.of("new $T($L)", value.getClass(), arguments(componentsOf((Record) value)));
    }

    static CodeBlock arguments(List<? extends @Nullable Object> values) {
        return values.stream().map(Values::of).collect(CodeBlock.joining(",$W"));
    }

    private static List<@Nullable Object> componentsOf(Record record) {
        List<@Nullable Object> values = new ArrayList<>();
        try {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                values.add(component.getAccessor().invoke(record));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        return values;
    }
}
