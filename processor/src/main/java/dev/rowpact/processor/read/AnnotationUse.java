package dev.rowpact.processor.read;

import dev.rowpact.annotations.Severity;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.RuleOptions;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The values of one annotation where it is used. */
final class AnnotationUse {
    /** An annotation names something that does not exist, or not yet. */
    static final class Unresolved extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unresolved(String problem) {
            super(problem);
        }
    }

    private static final Set<String> OPTIONS = Set.of("message", "severity", "mostly", "when", "meta");

    private final TypeElement type;
    private final Map<String, AnnotationValue> values = new HashMap<>();
    private final Set<String> given = new HashSet<>();
    private String record = "";

    /** A use with the default values alone. */
    AnnotationUse(TypeElement type) {
        this.type = type;
        for (ExecutableElement element : ElementFilter.methodsIn(type.getEnclosedElements())) {
            if (element.getDefaultValue() != null) {
                values.put(element.getSimpleName().toString(), element.getDefaultValue());
            }
        }
    }

    AnnotationUse(AnnotationMirror mirror) {
        this(Mirrors.typeOf(mirror));
        mirror.getElementValues().forEach((element, value) -> {
            values.put(element.getSimpleName().toString(), value);
            given.add(element.getSimpleName().toString());
        });
    }

    /** Says which record this is used in. */
    AnnotationUse in(TypeElement enclosing) {
        record = enclosing.getQualifiedName().toString();
        return this;
    }

    String record() {
        return record;
    }

    TypeElement type() {
        return type;
    }

    String name() {
        return type.getQualifiedName().toString();
    }

    String simpleName() {
        return type.getSimpleName().toString();
    }

    boolean is(Class<?> annotation) {
        return name().equals(annotation.getName());
    }

    /** The elements beyond those that all rules have. */
    List<ExecutableElement> ownElements() {
        return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(element -> !OPTIONS.contains(element.getSimpleName().toString()))
                .toList();
    }

    boolean hasOptions() {
        return !Collections.disjoint(given, OPTIONS);
    }

    Object value(String element) {
        return get(element, values.get(element), Object.class);
    }

    TypeMirror typeValue(String element) {
        return get(element, values.get(element), TypeMirror.class);
    }

    List<TypeMirror> typeValues(String element) {
        return list(element, TypeMirror.class);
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

    List<String> constants(String element) {
        return list(element, VariableElement.class).stream()
                .map(constant -> constant.getSimpleName().toString())
                .toList();
    }

    boolean declares(String element) {
        return values.containsKey(element);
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

    /** The options of a rule, from the outermost annotation that sets each. All but {@code when}, which names a method. */
    static RuleOptions options(List<AnnotationUse> sources) throws DefinitionException {
        RuleOptions options = RuleOptions.DEFAULT;
        options = setting(sources, "message")
                .map(use -> use.text("message"))
                .map(options::withMessage)
                .orElse(options);
        Optional<AnnotationUse> withSeverity = setting(sources, "severity");
        if (withSeverity.isPresent()) {
            options = options.withSeverity(withSeverity.get().severity());
        }
        options = setting(sources, "mostly")
                .map(use -> use.number("mostly").doubleValue())
                .map(options::withMostly)
                .orElse(options);
        return setting(sources, "meta")
                .map(use -> use.texts("meta").toArray(String[]::new))
                .map(options::withMeta)
                .orElse(options);
    }

    static String when(List<AnnotationUse> sources) {
        return setting(sources, "when").map(use -> use.text("when")).orElse("");
    }

    /** The first annotation that gives an option, or else the first of a user's that has a default for it. */
    private static Optional<AnnotationUse> setting(List<AnnotationUse> sources, String option) {
        return sources.stream()
                .filter(use -> use.has(option))
                .findFirst()
                .or(() -> sources.stream()
                        .filter(use -> use.declares(option) && !Mirrors.isBuiltIn(use.type))
                        .findFirst());
    }

    private Severity severity() throws DefinitionException {
        if (value("severity") instanceof VariableElement constant
                && TypeReader.nameOf(constant.asType()).equals(Severity.class.getName())) {
            return Severity.valueOf(constant.getSimpleName().toString());
        }
        throw new DefinitionException("has a severity that is no " + Severity.class.getName());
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
                || value.toString().equals("<error>")
                || (value.getValue() instanceof TypeMirror named && named.getKind() == TypeKind.ERROR)) {
            throw new Unresolved("has no usable value for " + element);
        }
        return type.cast(value.getValue());
    }
}
