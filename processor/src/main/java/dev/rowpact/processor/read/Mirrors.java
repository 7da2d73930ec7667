package dev.rowpact.processor.read;

import dev.rowpact.annotations.DataContract;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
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

    public static boolean isOurs(AnnotationMirror mirror) {
        return nameOf(mirror).startsWith(OUR_PACKAGE);
    }

    /** Our annotations, with repeated ones taken out of their containers. */
    public static List<AnnotationMirror> ours(AnnotatedConstruct construct) {
        List<AnnotationMirror> found = new ArrayList<>();
        for (AnnotationMirror mirror : construct.getAnnotationMirrors()) {
            if (isOurs(mirror) && nameOf(mirror).endsWith(".List")) {
                mirror.getElementValues().values().forEach(value -> found.addAll(contained(value)));
            } else if (isOurs(mirror)) {
                found.add(mirror);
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
        if (type == null) {
            return;
        }
        found.addAll(ours(type));
        switch (type.getKind()) {
            case DECLARED -> ((DeclaredType) type).getTypeArguments().forEach(argument -> collect(argument, found));
            case ARRAY -> collect(((ArrayType) type).getComponentType(), found);
            case WILDCARD -> {
                collect(((WildcardType) type).getExtendsBound(), found);
                collect(((WildcardType) type).getSuperBound(), found);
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
