package dev.rowpact.processor.read;

import dev.rowpact.annotations.Severity;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.RuleOptions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The values of one annotation where it is used. */
final class AnnotationUse {
    /** A value names a constant that does not exist, or not yet. */
    static final class Unresolved extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unresolved(String element) {
            super("has no usable value for " + element);
        }
    }

    private final Map<String, AnnotationValue> values = new HashMap<>();
    private final Set<String> given = new HashSet<>();

    AnnotationUse(AnnotationMirror mirror) {
        for (ExecutableElement element :
                ElementFilter.methodsIn(mirror.getAnnotationType().asElement().getEnclosedElements())) {
            if (element.getDefaultValue() != null) {
                values.put(element.getSimpleName().toString(), element.getDefaultValue());
            }
        }
        mirror.getElementValues().forEach((element, value) -> {
            values.put(element.getSimpleName().toString(), value);
            given.add(element.getSimpleName().toString());
        });
    }

    boolean has(String element) {
        return given.contains(element);
    }

    String text(String element) {
        return get(element, values.get(element), String.class);
    }

    boolean flag(String element) {
        return get(element, values.get(element), Boolean.class);
    }

    Number number(String element) {
        return get(element, values.get(element), Number.class);
    }

    String constant(String element) {
        return get(element, values.get(element), VariableElement.class)
                .getSimpleName()
                .toString();
    }

    List<String> texts(String element) {
        return list(element, String.class);
    }

    /** The value that is given as a number in one element or as text in another, or null if neither is. */
    @Nullable
    Literal literal(String asNumber, String asText) throws DefinitionException {
        requireNotBoth(asNumber, asText);
        return has(asNumber) ? literal(number(asNumber)) : has(asText) ? Literal.of(text(asText)) : null;
    }

    Literal requiredLiteral(String asNumber, String asText) throws DefinitionException {
        Literal literal = literal(asNumber, asText);
        if (literal == null) {
            throw new DefinitionException("needs " + asNumber + " or " + asText);
        }
        return literal;
    }

    List<Literal> literals(String asNumbers, String asTexts) throws DefinitionException {
        requireNotBoth(asNumbers, asTexts);
        return has(asNumbers)
                ? list(asNumbers, Number.class).stream()
                        .map(AnnotationUse::literal)
                        .toList()
                : texts(asTexts).stream().map(Literal::of).toList();
    }

    RuleOptions options() {
        return new RuleOptions(
                text("message"),
                Severity.valueOf(constant("severity")),
                number("mostly").doubleValue(),
                texts("meta"));
    }

    private void requireNotBoth(String one, String other) throws DefinitionException {
        if (has(one) && has(other)) {
            throw new DefinitionException("has both " + one + " and " + other + "; give one of them");
        }
    }

    private static Literal literal(Number number) {
        return Literal.number(Decimals.written(number.doubleValue()));
    }

    private <V> List<V> list(String element, Class<V> type) {
        AnnotationValue value = values.get(element);
        if (value != null && value.getValue() instanceof List<?> items) {
            return items.stream()
                    .map(item -> get(element, (AnnotationValue) item, type))
                    .toList();
        }
        return List.of(get(element, value, type));
    }

    private static <V> V get(String element, @Nullable AnnotationValue value, Class<V> type) {
        // javac gives an erroneous value as a string, but prints it without quotes.
        if (value == null
                || !type.isInstance(value.getValue())
                || value.toString().equals("<error>")) {
            throw new Unresolved(element);
        }
        return type.cast(value.getValue());
    }
}
