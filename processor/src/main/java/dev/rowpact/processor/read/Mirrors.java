package dev.rowpact.processor.read;

import dev.rowpact.annotations.DataContract;
import java.lang.annotation.Annotation;
import java.lang.annotation.Repeatable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds our annotations on elements and types. */
public final class Mirrors {
    /** Picks one family of annotations: ours, or Bean Validation's. */
    @FunctionalInterface
    public interface Finder {
        List<AnnotationMirror> on(AnnotatedConstruct construct);
    }

    private static final String OUR_PACKAGE = DataContract.class.getPackageName() + ".";

    private Mirrors() {}

    public static String nameOf(AnnotationMirror mirror) {
        return typeOf(mirror).getQualifiedName().toString();
    }

    public static boolean is(AnnotationMirror mirror, Class<? extends Annotation> type) {
        return nameOf(mirror).equals(type.getCanonicalName());
    }

    public static @Nullable AnnotationMirror find(Element element, Class<? extends Annotation> type) {
        return element.getAnnotationMirrors().stream()
                .filter(mirror -> is(mirror, type))
                .findFirst()
                .orElse(null);
    }

    static boolean isBuiltIn(TypeElement annotation) {
        return annotation.getQualifiedName().toString().startsWith(OUR_PACKAGE);
    }

    static TypeElement typeOf(AnnotationMirror mirror) {
        return (TypeElement) mirror.getAnnotationType().asElement();
    }

    /** Whether an annotation is one of ours, or a user's that carries or holds one. */
    static boolean isOurs(TypeElement annotation) {
        return reaches(annotation, Mirrors::isBuiltIn);
    }

    /** Whether an annotation is a wanted one, or leads to one through its own annotations or its elements. */
    static boolean reaches(TypeElement annotation, Predicate<TypeElement> wanted) {
        return reaches(annotation, wanted, new HashSet<>());
    }

    private static boolean reaches(TypeElement annotation, Predicate<TypeElement> wanted, Set<TypeElement> seen) {
        if (annotation.getQualifiedName().toString().startsWith("java.") || !seen.add(annotation)) {
            return false;
        }
        return wanted.test(annotation)
                || Stream.concat(annotation.getAnnotationMirrors().stream().map(Mirrors::typeOf), heldBy(annotation))
                        .anyMatch(next -> reaches(next, wanted, seen));
    }

    private static Stream<TypeElement> heldBy(TypeElement annotation) {
        return ElementFilter.methodsIn(annotation.getEnclosedElements()).stream()
                .map(ExecutableElement::getReturnType)
                .map(type -> type.getKind() == TypeKind.ARRAY ? ((ArrayType) type).getComponentType() : type)
                .filter(type -> type.getKind() == TypeKind.DECLARED)
                .map(type -> (TypeElement) ((DeclaredType) type).asElement())
                .filter(type -> type.getKind() == ElementKind.ANNOTATION_TYPE);
    }

    /** Our annotations and users' own. */
    public static List<AnnotationMirror> ours(AnnotatedConstruct construct) {
        List<AnnotationMirror> found = on(construct);
        found.removeIf(mirror -> !isOurs(typeOf(mirror)));
        return found;
    }

    /** All annotations, with repeated ones taken out of their containers. */
    static List<AnnotationMirror> on(AnnotatedConstruct construct) {
        List<AnnotationMirror> found = new ArrayList<>();
        construct.getAnnotationMirrors().forEach(mirror -> found.addAll(unpacked(mirror)));
        // Java puts what stands before Outer.Inner on Outer, where it could mean nothing.
        if (construct instanceof DeclaredType type
                && type.getKind() == TypeKind.DECLARED
                && !type.asElement().getModifiers().contains(Modifier.STATIC)
                && type.getEnclosingType().getKind() == TypeKind.DECLARED) {
            return union(found, on(type.getEnclosingType()));
        }
        return found;
    }

    private static List<AnnotationMirror> unpacked(AnnotationMirror mirror) {
        List<AnnotationMirror> inside = mirror.getElementValues().values().stream()
                .flatMap(value -> contained(value).stream())
                .toList();
        AnnotationMirror repeatable = inside.isEmpty() ? null : find(typeOf(inside.get(0)), Repeatable.class);
        boolean isContainer = repeatable != null
                && repeatable.getElementValues().values().stream()
                        .anyMatch(value -> value.getValue() instanceof TypeMirror container
                                && TypeReader.nameOf(container).equals(nameOf(mirror)));
        return isContainer ? inside : List.of(mirror);
    }

    /** Our annotations on an element and anywhere in its type. */
    public static List<AnnotationMirror> onAndIn(Element element, TypeMirror type) {
        return onAndIn(element, type, Mirrors::ours);
    }

    static List<AnnotationMirror> onAndIn(Element element, TypeMirror type, Finder finder) {
        return union(finder.on(element), in(type, finder));
    }

    /** Our annotations on a type and on all the types in it. */
    public static List<AnnotationMirror> in(@Nullable TypeMirror type) {
        return in(type, Mirrors::ours);
    }

    private static List<AnnotationMirror> in(@Nullable TypeMirror type, Finder finder) {
        return TypeParts.of(type).flatMap(part -> finder.on(part).stream()).toList();
    }

    /** An annotation that shows in both lists counts once. */
    public static List<AnnotationMirror> union(List<AnnotationMirror> some, List<AnnotationMirror> others) {
        List<AnnotationMirror> all = new ArrayList<>(some);
        all.addAll(without(others, some));
        return all;
    }

    /** The annotations that are left when each of the others cancels one that says the same. */
    public static List<AnnotationMirror> without(List<AnnotationMirror> mirrors, List<AnnotationMirror> others) {
        List<String> left = others.stream().map(Mirrors::signature).collect(Collectors.toCollection(ArrayList::new));
        List<AnnotationMirror> kept = new ArrayList<>();
        for (AnnotationMirror mirror : mirrors) {
            if (!left.remove(signature(mirror))) {
                kept.add(mirror);
            }
        }
        return kept;
    }

    private static String signature(AnnotationMirror mirror) {
        Map<String, String> values = new TreeMap<>();
        mirror.getElementValues()
                .forEach((name, value) -> values.put(name.getSimpleName().toString(), value.toString()));
        return nameOf(mirror) + values;
    }

    private static List<AnnotationMirror> contained(AnnotationValue value) {
        List<AnnotationMirror> found = new ArrayList<>();
        if (value.getValue() instanceof List<?> items) {
            for (Object item : items) {
                if (((AnnotationValue) item).getValue() instanceof AnnotationMirror mirror) {
                    found.add(mirror);
                }
            }
        }
        return found;
    }
}
