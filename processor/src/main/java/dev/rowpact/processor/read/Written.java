package dev.rowpact.processor.read;

import dev.rowpact.annotations.Check;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.Sensitive;
import dev.rowpact.annotations.Size;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/**
 * A parameter, a result or a part of one: its type as a member of the interface, the types that its declarations wrote,
 * which alone keep their annotations, and the annotations that are about it as a whole.
 */
record Written(TypeMirror type, List<TypeMirror> declared, List<AnnotationMirror> mirrors) {
    /** The elements are a parameter's declarations, or for a result the method's. */
    static Written of(TypeMirror type, List<? extends Element> elements) {
        List<TypeMirror> declared = elements.stream()
                .map(element -> element instanceof ExecutableElement method ? method.getReturnType() : element.asType())
                .toList();
        List<AnnotationMirror> mirrors = union(elements);
        if (type.getKind() == TypeKind.ARRAY) {
            // Java puts what stands before an array on both the declaration and the elements' type.
            List<AnnotationMirror> ofElements = Mirrors.without(inside(declared), union(declared));
            List<AnnotationMirror> kept = Mirrors.without(mirrors, ofElements);
            mirrors.removeIf(
                    mirror -> !kept.contains(mirror) && !isAboutArray(mirror) && !Mirrors.is(mirror, NotNull.class));
        }
        return new Written(type, declared, Mirrors.union(mirrors, union(declared)));
    }

    /** A type argument, by its position. */
    Written argument(int position) {
        DeclaredType own = (DeclaredType) type;
        List<TypeMirror> parts = new ArrayList<>();
        for (TypeMirror one : declared) {
            if (one instanceof DeclaredType written
                    && written.getTypeArguments().size()
                            == own.getTypeArguments().size()) {
                TypeMirror argument = written.getTypeArguments().get(position);
                parts.add(argument);
                if (argument instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
                    parts.add(wildcard.getExtendsBound());
                }
            }
        }
        TypeMirror argument = own.getTypeArguments().get(position);
        return new Written(
                argument instanceof WildcardType wildcard && wildcard.getExtendsBound() != null
                        ? wildcard.getExtendsBound()
                        : argument,
                parts,
                union(parts));
    }

    /** An array's element. */
    Written element() {
        List<TypeMirror> parts = declared.stream()
                .filter(one -> one.getKind() == TypeKind.ARRAY)
                .map(one -> ((ArrayType) one).getComponentType())
                .toList();
        List<AnnotationMirror> taken = Mirrors.without(mirrors, union(declared));
        taken.removeIf(mirror -> !isAboutArray(mirror));
        // What stood before the array shows on its elements too, and may have been taken for the array.
        List<AnnotationMirror> found = Mirrors.without(union(parts), taken);
        return new Written(((ArrayType) type).getComponentType(), parts, found);
    }

    /** The annotations anywhere within the type that are not about it as a whole. */
    List<AnnotationMirror> within() {
        List<AnnotationMirror> found = Mirrors.without(inside(declared), union(declared));
        // A @NotNull before byte[] has nothing to say about the bytes.
        boolean ofPrimitives = type instanceof ArrayType array
                && array.getComponentType().getKind().isPrimitive();
        return ofPrimitives ? Mirrors.without(found, mirrors) : found;
    }

    private static boolean isAboutArray(AnnotationMirror mirror) {
        return Mirrors.is(mirror, Size.class) || Mirrors.is(mirror, Sensitive.class);
    }

    private static List<AnnotationMirror> inside(List<TypeMirror> types) {
        return types.stream().map(Mirrors::in).reduce(new ArrayList<>(), Mirrors::union);
    }

    /** An annotation that an overriding method repeats counts once. */
    private static List<AnnotationMirror> union(List<? extends AnnotatedConstruct> constructs) {
        List<AnnotationMirror> all = constructs.stream().map(Mirrors::ours).reduce(new ArrayList<>(), Mirrors::union);
        all.removeIf(mirror -> Mirrors.is(mirror, Check.class));
        return all;
    }
}
