package dev.rowpact.processor.read;

import static java.util.Objects.requireNonNull;

import dev.rowpact.annotations.Check;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.processor.model.CalledMethod;
import dev.rowpact.processor.model.Component;
import dev.rowpact.processor.model.Place;
import dev.rowpact.spi.rules.CheckRule;
import dev.rowpact.spi.rules.RecordMethod;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads the methods of a record that rules call, and matches their parameters to its components. */
final class MethodReader {
    private final Types types;
    private final List<ExecutableElement> candidates;
    private final @Nullable String checkedMethod;
    private final Map<String, Component> components = new LinkedHashMap<>();
    private final List<CalledMethod> methods = new ArrayList<>();

    MethodReader(ProcessingEnvironment environment, TypeElement record, List<Component> components) {
        this(environment, components, ElementFilter.methodsIn(record.getEnclosedElements()), null);
    }

    /** With a checked method, the components are its parameters and its result, and the candidates its interface's. */
    MethodReader(
            ProcessingEnvironment environment,
            List<Component> components,
            List<ExecutableElement> candidates,
            @Nullable String checkedMethod) {
        this.candidates = candidates;
        this.checkedMethod = checkedMethod;
        this.types = environment.getTypeUtils();
        components.forEach(component -> this.components.put(
                checkedMethod == null ? component.name() : component.spec().name(), component));
    }

    List<CalledMethod> methods() {
        return methods;
    }

    void readChecks(RuleReader ruleReader, Target target) {
        for (ExecutableElement method : candidates) {
            if (Mirrors.find(method, Check.class) != null) {
                readCheck(method, ruleReader, target);
            }
        }
    }

    void readCheck(ExecutableElement method, RuleReader ruleReader, Target target) {
        AnnotationMirror check = requireNonNull(Mirrors.find(method, Check.class));
        Place place = Place.of(method).at(check);
        ruleReader.attempt(place, () -> {
            AnnotationUse use = new AnnotationUse(check);
            if (checkedMethod == null && use.has("on")) {
                throw new DefinitionException("has on, which is for the methods of a @Validated interface");
            }
            ruleReader.add(new CheckRule(read(method)), List.of(use), place, target);
        });
    }

    /** The method that a {@code when} names. */
    RecordMethod condition(String name) throws DefinitionException {
        List<ExecutableElement> named = candidates.stream()
                .filter(method -> method.getSimpleName().contentEquals(name))
                .toList();
        if (named.size() != 1) {
            List<String> names = candidates.stream()
                    .map(method -> method.getSimpleName().toString())
                    .toList();
            throw new DefinitionException("has when " + Words.quoted(name)
                    + (named.isEmpty()
                            ? ", which is no "
                                    + (checkedMethod == null
                                            ? "method of the record"
                                            : "static method of the interface with parameters")
                                    + Names.suggestion(name, names)
                            : ", which names more than one method"));
        }
        if (named.get(0).getReturnType().getKind() != TypeKind.BOOLEAN) {
            throw new DefinitionException("has when " + Words.quoted(name) + ", which does not return boolean");
        }
        try {
            CalledMethod known = methods.stream()
                    .filter(method -> method.element().equals(named.get(0)))
                    .findFirst()
                    .orElse(null);
            return known != null ? known.method() : read(named.get(0));
        } catch (DefinitionException e) {
            throw new DefinitionException("has when " + Words.quoted(name) + ", which " + e.getMessage());
        }
    }

    RecordMethod read(ExecutableElement method) throws DefinitionException {
        List<String> problems = problemsOfSignature(method);
        List<CalledMethod.Parameter> parameters = new ArrayList<>();
        for (VariableElement parameter : method.getParameters()) {
            try {
                parameters.add(match(parameter));
            } catch (DefinitionException e) {
                problems.add(e.getMessage());
            }
        }
        if (!problems.isEmpty()) {
            throw new DefinitionException(String.join("; it also ", problems));
        }
        String name = method.getSimpleName().toString();
        RecordMethod read = new RecordMethod(
                methods.size(),
                name,
                parameters.stream()
                        .map(parameter -> parameter.component().name())
                        .toList(),
                parameters.stream()
                        .filter(parameter -> parameter.type().getKind().isPrimitive())
                        .map(parameter -> parameter.component().name())
                        .toList());
        boolean overloaded = candidates.stream()
                        .filter(other -> other.getSimpleName().contentEquals(name))
                        .count()
                > 1;
        methods.add(new CalledMethod(read, method, parameters, overloaded));
        return read;
    }

    private static List<String> problemsOfSignature(ExecutableElement method) {
        List<String> problems = new ArrayList<>();
        String returned = TypeReader.nameOf(method.getReturnType());
        if (!returned.equals("boolean") && !returned.equals(String.class.getName())) {
            problems.add("returns " + returned
                    + ", and must return boolean, or a String that is null for a row that passes");
        }
        if (method.getModifiers().contains(Modifier.PRIVATE)) {
            problems.add("is private, so generated code could not call it");
        }
        if (!method.getTypeParameters().isEmpty()) {
            problems.add("is generic, which a check cannot be");
        }
        if (method.getModifiers().contains(Modifier.STATIC)
                == method.getParameters().isEmpty()) {
            problems.add(
                    "must be either static, with parameters named after columns, or an instance method without parameters");
        }
        return problems;
    }

    private CalledMethod.Parameter match(VariableElement parameter) throws DefinitionException {
        String name = parameter.getSimpleName().toString();
        Component component = components.get(name);
        if (component == null) {
            throw new DefinitionException("has the parameter " + Words.quoted(name) + ", which is not "
                    + (checkedMethod == null ? "a column" : "a parameter of " + checkedMethod)
                    + Names.suggestion(name, components.keySet()));
        }
        TypeMirror value = component.type().value();
        TypeMirror inside = TypeReader.insideOptional(parameter.asType());
        boolean fits = inside != null
                ? types.isSameType(inside, boxed(value))
                : types.isAssignable(value, parameter.asType()) && !rounds(value, parameter.asType());
        if (!fits && value.getKind() != TypeKind.ERROR) {
            throw new DefinitionException(
                    "takes " + name + " as " + TypeReader.nameOf(inside != null ? inside : parameter.asType())
                            + ", but " + (checkedMethod == null ? "the column" : "in " + checkedMethod + " it") + " is "
                            + TypeReader.nameOf(value));
        }
        return new CalledMethod.Parameter(component, parameter.asType(), inside != null);
    }

    /** Java would widen a long to a double, and lose digits. */
    private boolean rounds(TypeMirror from, TypeMirror to) {
        String box = TypeReader.nameOf(boxed(from));
        return (box.equals(Long.class.getName()) && (to.getKind() == TypeKind.DOUBLE || to.getKind() == TypeKind.FLOAT))
                || (box.equals(Integer.class.getName()) && to.getKind() == TypeKind.FLOAT);
    }

    private TypeMirror boxed(TypeMirror type) {
        return TypeReader.boxed(type, types);
    }
}
