package dev.rowpact.processor.read;

import static java.util.Objects.requireNonNull;

import dev.rowpact.annotations.DataContract;
import java.lang.annotation.Annotation;
import java.lang.annotation.Repeatable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Finds our annotations on elements and types. */
public final class Mirrors {
    private static final String OUR_PACKAGE = DataContract.class.getPackageName() + ".";

    private Mirrors() {}

    public static String nameOf(AnnotationMirror mirror) {
        return ((TypeElement) mirror.getAnnotationType().asElement())
                .getQualifiedName()
                .toString();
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

    /** Whether an annotation is one of ours, or a user's that carries one. */
    static boolean isOurs(TypeElement annotation) {
        return isOurs(annotation, new HashSet<>());
    }

    private static boolean isOurs(TypeElement annotation, Set<TypeElement> seen) {
        return isBuiltIn(annotation)
                || (!annotation.getQualifiedName().toString().startsWith("java.")
                        && seen.add(annotation)
                        && unpacked(annotation).stream()
                                .anyMatch(mirror -> isOurs(
                                        (TypeElement) mirror.getAnnotationType().asElement(), seen)));
    }

    /** Our annotations and users' own, with repeated ones taken out of their containers. */
    public static List<AnnotationMirror> ours(AnnotatedConstruct construct) {
        List<AnnotationMirror> found = unpacked(construct);
        found.removeIf(
                mirror -> !isOurs((TypeElement) mirror.getAnnotationType().asElement()));
        return found;
    }

    private static List<AnnotationMirror> unpacked(AnnotatedConstruct construct) {
        List<AnnotationMirror> found = new ArrayList<>();
        for (AnnotationMirror mirror : construct.getAnnotationMirrors()) {
            List<AnnotationMirror> inside = inside(mirror);
            found.addAll(
                    !inside.isEmpty() && find(inside.get(0).getAnnotationType().asElement(), Repeatable.class) != null
                            ? inside
                            : List.of(mirror));
        }
        return found;
    }

    /** The annotations that another lists in its elements. */
    static List<AnnotationMirror> inside(AnnotationMirror mirror) {
        return mirror.getElementValues().values().stream()
                .flatMap(value -> contained(value).stream())
                .toList();
    }

    /** The annotations on a component as a whole. A user's annotation may have targets that keep it off the field. */
    public static List<AnnotationMirror> onComponent(Element field) {
        List<AnnotationMirror> found = ours(field);
        for (RecordComponentElement component :
                ((TypeElement) requireNonNull(field.getEnclosingElement())).getRecordComponents()) {
            if (component.getSimpleName().contentEquals(field.getSimpleName())) {
                found.addAll(without(ours(component), found));
            }
        }
        return found;
    }

    /** Our annotations on an element and anywhere in its type. One that shows on both counts once. */
    public static List<AnnotationMirror> onAndIn(Element element, TypeMirror type) {
        List<AnnotationMirror> found = ours(element);
        List<AnnotationMirror> inType = new ArrayList<>();
        collect(type, inType);
        found.addAll(without(inType, found));
        return found;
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

    /** Adds our annotations on a type and on all the types in it. */
    public static void collect(@Nullable TypeMirror type, List<AnnotationMirror> found) {
        collect(type, Mirrors::ours, found);
    }

    static void collect(
            @Nullable TypeMirror type,
            Function<TypeMirror, List<AnnotationMirror>> finder,
            List<AnnotationMirror> found) {
        if (type == null) {
            return;
        }
        found.addAll(finder.apply(type));
        switch (type.getKind()) {
            case DECLARED ->
                ((DeclaredType) type).getTypeArguments().forEach(argument -> collect(argument, finder, found));
            case ARRAY -> collect(((ArrayType) type).getComponentType(), finder, found);
            case WILDCARD -> {
                collect(((WildcardType) type).getExtendsBound(), finder, found);
                collect(((WildcardType) type).getSuperBound(), finder, found);
            }
            default -> {}
        }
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
