package dev.rowpact.processor.read;

import dev.rowpact.annotations.AllOf;
import dev.rowpact.annotations.AnyOf;
import dev.rowpact.annotations.CheckedBy;
import dev.rowpact.annotations.Not;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.spi.rules.CombinedRule;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** What a user's annotation is made of: the annotation that says how it works, if any, and the others that it carries. */
record Composition(@Nullable AnnotationUse marker, List<AnnotationUse> carried) {
    private static final Map<String, CombinedRule.Mode> COMBINATORS = Map.of(
            AllOf.class.getName(), CombinedRule.Mode.ALL,
            AnyOf.class.getName(), CombinedRule.Mode.ANY,
            Not.class.getName(), CombinedRule.Mode.NOT);
    private static final int DEEPEST = 20;

    /** The depth is the number of annotations that carry this one. */
    static Composition of(AnnotationUse use, int depth) throws DefinitionException {
        if (depth > DEEPEST) {
            throw new DefinitionException("is composed of itself");
        }
        requireReadable(use);
        List<AnnotationUse> parts =
                Mirrors.ours(use.type()).stream().map(AnnotationUse::new).toList();
        List<AnnotationUse> markers =
                parts.stream().filter(Composition::isMarker).toList();
        List<AnnotationUse> carried =
                parts.stream().filter(part -> !isMarker(part)).toList();
        if (markers.size() > 1) {
            throw new DefinitionException("has more than one of @AllOf, @AnyOf, @Not and @CheckedBy");
        }
        AnnotationUse marker = markers.isEmpty() ? null : markers.get(0);
        if (marker == null || !marker.is(CheckedBy.class)) {
            if (!use.ownElements().isEmpty()) {
                throw new DefinitionException(
                        "has the element " + use.ownElements().get(0).getSimpleName()
                                + ", which nothing would read; use @CheckedBy for a rule with parameters");
            }
            if (carried.isEmpty()) {
                throw new DefinitionException("carries no constraint");
            }
        }
        return new Composition(marker, carried);
    }

    /** False if an annotation, by its use or by its definition, is a warning or has {@code mostly} or {@code when}. */
    static boolean isAbsolute(AnnotationUse use, int depth) throws DefinitionException {
        AnnotationUse marker =
                Mirrors.isBuiltIn(use.type()) ? null : of(use, depth).marker();
        List<AnnotationUse> sources = marker == null ? List.of(use) : List.of(use, marker);
        return AnnotationUse.options(sources).isAbsolute()
                && AnnotationUse.when(sources).isEmpty();
    }

    /** How the cell rules that it carries make one. */
    CombinedRule.Mode mode() {
        return marker == null ? CombinedRule.Mode.ALL : COMBINATORS.getOrDefault(marker.name(), CombinedRule.Mode.ALL);
    }

    private static boolean isMarker(AnnotationUse part) {
        return COMBINATORS.containsKey(part.name()) || part.is(CheckedBy.class);
    }

    private static void requireReadable(AnnotationUse use) throws DefinitionException {
        if (ForeignConstraints.isOrCarriesOne(use.type())) {
            throw new DefinitionException(
                    "carries an annotation of Bean Validation, which would never run; compose it of ours alone");
        }
        for (AnnotationMirror part : use.type().getAnnotationMirrors()) {
            // A class file may name an annotation whose own jar is not on the class path.
            if (Mirrors.typeOf(part).asType().getKind() == TypeKind.ERROR) {
                throw new AnnotationUse.Unresolved("carries @" + Mirrors.nameOf(part) + ", which cannot be found");
            }
        }
    }
}
