package dev.rowpact.processor.read;

import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds Bean Validation's annotations by their names, and says why one of them cannot be honoured. */
final class ForeignConstraints {
    static final String VALID = "jakarta.validation.Valid";
    private static final Pattern NAMES =
            Pattern.compile("(jakarta\\.validation|javax\\.validation|org\\.hibernate\\.validator)\\..*");

    private ForeignConstraints() {}

    /** Those on a construct, taken out of their lists. A composed annotation of ours is left to {@link RuleReader}. */
    static List<AnnotationMirror> on(AnnotatedConstruct construct) {
        List<AnnotationMirror> found = Mirrors.on(construct);
        found.removeIf(mirror -> !isOrCarriesOne(Mirrors.typeOf(mirror)) || Mirrors.isOurs(Mirrors.typeOf(mirror)));
        return found;
    }

    /** Those on an element and anywhere in its type. */
    static List<AnnotationMirror> onAndIn(Element element, TypeMirror type) {
        return Mirrors.onAndIn(element, type, ForeignConstraints::on);
    }

    /** Whether an annotation is Bean Validation's, or carries one that is, as a user's constraint does. */
    static boolean isOrCarriesOne(TypeElement annotation) {
        return Mirrors.reaches(
                annotation, type -> NAMES.matcher(type.getQualifiedName()).matches());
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
}
