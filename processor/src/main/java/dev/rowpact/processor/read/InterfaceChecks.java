package dev.rowpact.processor.read;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import dev.rowpact.processor.model.WrapperModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Types;

/** Reads an interface's {@code @Check} methods, and finds the methods that each is on. */
final class InterfaceChecks {
    private record Use(ExecutableElement check, InterfaceMethods.Member member) {}

    private final Types types;
    private final Errors errors;
    private final List<Use> uses = new ArrayList<>();

    InterfaceChecks(Types types, Errors errors) {
        this.types = types;
        this.errors = errors;
    }

    void read(ExecutableElement check, AnnotationUse use, List<InterfaceMethods.Member> members)
            throws DefinitionException {
        if (!check.getModifiers().contains(Modifier.STATIC)
                || check.getParameters().isEmpty()) {
            throw new DefinitionException(
                    "must be static, with parameters named after a method's, or result for its result");
        }
        if (use.texts("on").isEmpty()) {
            throw new DefinitionException("needs on, with the names of the methods that it checks");
        }
        Set<TypeElement> visible =
                InterfaceMethods.hierarchy((TypeElement) requireNonNull(check.getEnclosingElement()));
        for (String wanted : use.texts("on")) {
            Set<String> known = new TreeSet<>();
            boolean found = false;
            for (InterfaceMethods.Member member : members) {
                ExecutableElement declared = member.declarations().stream()
                        .filter(method -> visible.contains(method.getEnclosingElement()))
                        .findFirst()
                        .orElse(null);
                if (declared != null) {
                    String name = wanted.contains("(") ? signature(declared) : member.name();
                    known.add(name);
                    if (name.replace(" ", "").equals(wanted.replace(" ", "").replace("...", "[]"))) {
                        found = true;
                        add(new Use(check, member), declared);
                    }
                }
            }
            if (!found) {
                throw new DefinitionException("is on " + Words.quoted(wanted) + ", which is no method of the interface"
                        + Names.suggestion(wanted, known));
            }
        }
    }

    /** The checks of a method's result, or else those of its arguments alone. */
    List<ExecutableElement> of(InterfaceMethods.Member member, boolean ofResult) {
        boolean returns = member.type().getReturnType().getKind() != TypeKind.VOID;
        return uses.stream()
                .filter(use -> use.member().element().equals(member.element()))
                .map(Use::check)
                .filter(check -> ofResult == (returns && namesOf(check).contains(WrapperModel.RESULT)))
                .distinct()
                .toList();
    }

    static List<String> namesOf(ExecutableElement method) {
        return method.getParameters().stream()
                .map(parameter -> parameter.getSimpleName().toString())
                .toList();
    }

    private void add(Use use, ExecutableElement declared) {
        ExecutableElement method = use.member().element();
        String check = "the @Check " + Place.of(use.check()).subject();
        if (!namesOf(declared).equals(namesOf(method))) {
            errors.add(
                    Place.of(method),
                    "must keep the parameter names " + String.join(", ", namesOf(declared)) + ", which " + check
                            + " goes by");
        } else if (method.getReturnType().getKind() != TypeKind.VOID
                && namesOf(method).contains(WrapperModel.RESULT)
                && namesOf(use.check()).contains(WrapperModel.RESULT)) {
            errors.add(
                    Place.of(method),
                    "has a parameter named result, which " + check + " could not tell from its result; rename it");
        } else {
            uses.add(use);
        }
    }

    private String signature(ExecutableElement method) {
        return method.getParameters().stream()
                .map(parameter -> TypeParts.simpleName(types.erasure(parameter.asType())))
                .collect(joining(", ", method.getSimpleName() + "(", ")"));
    }
}
