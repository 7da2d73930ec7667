package dev.rowpact.processor.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds Bean Validation's annotations by their names, and says why one of them cannot be honoured. */
final class ForeignConstraints {
    static final String VALID = "jakarta.validation.Valid";

    private ForeignConstraints() {}

    /** Those on a construct, taken out of their lists. A composed annotation of ours is left to {@link RuleReader}. */
    static List<AnnotationMirror> on(AnnotatedConstruct construct) {
        List<AnnotationMirror> found = new ArrayList<>();
        for (AnnotationMirror mirror : construct.getAnnotationMirrors()) {
            List<AnnotationMirror> inside = Mirrors.inside(mirror).stream()
                    .filter(ForeignConstraints::isForeign)
                    .toList();
            found.addAll(inside.isEmpty() && isForeign(mirror) ? List.of(mirror) : inside);
        }
        return found;
    }

    /** Those on an element and anywhere in its type. One that shows on both counts once. */
    static List<AnnotationMirror> onAndIn(Element element, TypeMirror type) {
        List<AnnotationMirror> inType = new ArrayList<>();
        Mirrors.collect(type, ForeignConstraints::on, inType);
        return union(on(element), inType);
    }

    static List<AnnotationMirror> union(List<AnnotationMirror> some, List<AnnotationMirror> others) {
        List<AnnotationMirror> all = new ArrayList<>(some);
        all.addAll(Mirrors.without(others, some));
        return all;
    }

    /** Whether an annotation is Bean Validation's, or carries one that is, as a user's constraint does. */
    static boolean isOrCarriesOne(TypeElement annotation) {
        return isOrCarriesOne(annotation, new HashSet<>());
    }

    /** What is wrong with an annotation wherever it stands, or null for one that we know. */
    static @Nullable String whyUnknown(AnnotationMirror mirror) {
        String name = Mirrors.nameOf(mirror);
        if (name.equals(VALID) || JakartaCatalogue.knows(name)) {
            return null;
        }
        if (name.startsWith("javax.")) {
            return "is from javax.validation, and would never run; use jakarta.validation";
        }
        if (name.matches(".*\\.(GroupSequence|GroupSequenceProvider|ConvertGroup)")) {
            return "would never take effect, since a contract checks the Default group alone";
        }
        return "is not one of Jakarta's standard constraints, and would never run;"
                + " use a rule from dev.rowpact.annotations, or one of your own with @CheckedBy";
    }

    private static boolean isForeign(AnnotationMirror mirror) {
        TypeElement type = typeOf(mirror);
        return isOrCarriesOne(type) && !Mirrors.isOurs(type);
    }

    private static boolean isOrCarriesOne(TypeElement annotation, Set<TypeElement> seen) {
        String name = annotation.getQualifiedName().toString();
        return name.matches("(jakarta\\.validation|javax\\.validation|org\\.hibernate\\.validator)\\..*")
                || (!name.startsWith("java.")
                        && seen.add(annotation)
                        && annotation.getAnnotationMirrors().stream()
                                .anyMatch(mirror -> isOrCarriesOne(typeOf(mirror), seen)));
    }

    private static TypeElement typeOf(AnnotationMirror mirror) {
        return (TypeElement) mirror.getAnnotationType().asElement();
    }
}
