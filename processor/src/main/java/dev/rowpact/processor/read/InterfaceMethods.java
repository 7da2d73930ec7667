package dev.rowpact.processor.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Finds the methods that an interface has, own and inherited, each with all its declarations. */
final class InterfaceMethods {
    /** The first declaration is the one to implement. The type has the interface's type arguments filled in. */
    record Member(List<ExecutableElement> declarations, ExecutableType type) {
        ExecutableElement element() {
            return declarations.get(0);
        }

        String name() {
            return element().getSimpleName().toString();
        }
    }

    private InterfaceMethods() {}

    /** The interface, and then all that it extends. */
    static Set<TypeElement> hierarchy(TypeElement type) {
        Set<TypeElement> all = new LinkedHashSet<>(List.of(type));
        for (TypeMirror above : type.getInterfaces()) {
            if (above.getKind() == TypeKind.DECLARED) {
                all.addAll(hierarchy((TypeElement) ((DeclaredType) above).asElement()));
            }
        }
        return all;
    }

    static List<ExecutableElement> declaredIn(Collection<TypeElement> hierarchy) {
        return hierarchy.stream()
                .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
                .toList();
    }

    static List<Member> of(TypeElement type, Types types) {
        List<Member> members = new ArrayList<>();
        for (ExecutableElement method : declaredIn(hierarchy(type))) {
            if (!method.getModifiers().contains(Modifier.STATIC)
                    && !method.getModifiers().contains(Modifier.PRIVATE)) {
                add(
                        new Member(List.of(method), (ExecutableType)
                                types.asMemberOf((DeclaredType) type.asType(), method)),
                        members,
                        types);
            }
        }
        members.removeIf(member -> isCombinator(member.element()));
        return members;
    }

    /** Left to the wrapper itself, {@code andThen} and its like call the checked method and not the implementation's. */
    private static boolean isCombinator(ExecutableElement method) {
        String owner =
                TypeReader.nameOf(requireNonNull(method.getEnclosingElement()).asType());
        return method.isDefault()
                && (owner.startsWith("java.util.function.") || owner.equals(Comparator.class.getName()));
    }

    private static void add(Member added, List<Member> members, Types types) {
        for (int i = 0; i < members.size(); i++) {
            Member known = members.get(i);
            if (known.name().equals(added.name())
                    && (types.isSubsignature(known.type(), added.type())
                            || types.isSubsignature(added.type(), known.type()))) {
                members.set(i, isNarrower(added, known, types) ? merge(added, known) : merge(known, added));
                return;
            }
        }
        members.add(added);
    }

    private static boolean isNarrower(Member one, Member other, Types types) {
        TypeMirror result = types.erasure(one.type().getReturnType());
        TypeMirror otherResult = types.erasure(other.type().getReturnType());
        return (result.getKind() == TypeKind.VOID || types.isSameType(result, otherResult))
                ? types.isSubtype(owner(one, types), owner(other, types))
                : types.isSubtype(result, otherResult);
    }

    private static TypeMirror owner(Member member, Types types) {
        return types.erasure(
                requireNonNull(member.element().getEnclosingElement()).asType());
    }

    private static Member merge(Member first, Member second) {
        return new Member(
                Stream.concat(first.declarations().stream(), second.declarations().stream())
                        .toList(),
                first.type());
    }

    /** The exceptions that every declaration allows. */
    static List<TypeMirror> thrownBy(Member member, TypeElement type, Types types) {
        List<ExecutableType> all = member.declarations().stream()
                .map(method -> (ExecutableType) types.asMemberOf((DeclaredType) type.asType(), method))
                .toList();
        List<TypeMirror> allowed = new ArrayList<>();
        // Only the first declaration's type variables are in scope.
        for (ExecutableType one : member.type().getTypeVariables().isEmpty() ? all : List.of(member.type())) {
            for (TypeMirror thrown : one.getThrownTypes()) {
                if (all.stream().allMatch(other -> covers(other.getThrownTypes(), thrown, types))
                        && allowed.stream().noneMatch(known -> types.isSameType(known, thrown))) {
                    allowed.add(thrown);
                }
            }
        }
        return allowed;
    }

    private static boolean covers(List<? extends TypeMirror> declared, TypeMirror thrown, Types types) {
        return declared.stream().anyMatch(wider -> types.isSubtype(types.erasure(thrown), types.erasure(wider)));
    }
}
