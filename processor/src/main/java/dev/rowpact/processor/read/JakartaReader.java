package dev.rowpact.processor.read;

import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.processor.model.ComponentType;
import dev.rowpact.processor.model.Place;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.NotNullRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;

/** Reads Jakarta's constraints on a component, or on its elements, into rules. */
final class JakartaReader {
    private final RuleReader ruleReader;

    JakartaReader(RuleReader ruleReader) {
        this.ruleReader = ruleReader;
    }

    /** Comes after our own annotations, so that a null is reported once however many constraints forbid it. */
    void read(List<AnnotationMirror> mirrors, ComponentType type, Place place, Target target) {
        List<AnnotationMirror> ordered = new ArrayList<>(mirrors);
        ordered.sort(Comparator.comparing(mirror -> !Mirrors.nameOf(mirror).equals(JakartaCatalogue.NOT_NULL)));
        for (AnnotationMirror mirror : ordered) {
            ruleReader.attempt(place.at(mirror), () -> read(mirror, type, place.at(mirror), target));
        }
    }

    /** Jakarta applies a constraint on an {@code Optional} to that object, and not to its value. */
    void readOnOptional(List<AnnotationMirror> mirrors, ComponentType type, Place place) {
        for (AnnotationMirror mirror : mirrors) {
            ruleReader.attempt(place.at(mirror), () -> {
                requireKnown(mirror);
                if (!Mirrors.nameOf(mirror).equals(ForeignConstraints.VALID)) {
                    throw new DefinitionException("would judge the Optional itself, which a table does not have;"
                            + " for its value, put the constraint on the type argument");
                }
                requireCascade(type);
            });
        }
    }

    private void read(AnnotationMirror mirror, ComponentType type, Place place, Target target)
            throws DefinitionException {
        requireKnown(mirror);
        AnnotationUse use = new AnnotationUse(mirror);
        if (use.name().equals(ForeignConstraints.VALID)) {
            requireCascade(type);
            return;
        }
        RuleOptions options = JakartaOptions.of(use);
        RuleDefinition rule = JakartaCatalogue.read(use, type.type());
        if (JakartaCatalogue.impliesNotNull(use) && !ruleReader.forbidsNull(target)) {
            ruleReader.add(new DeclaredRule(new NotNullRule(), options), place, target);
        }
        if (rule != null) {
            ruleReader.add(new DeclaredRule(rule, options), place, target);
        }
    }

    private static void requireKnown(AnnotationMirror mirror) throws DefinitionException {
        String problem = ForeignConstraints.whyUnknown(mirror);
        if (problem != null) {
            throw new DefinitionException(problem);
        }
    }

    /** A nested contract is always checked, and the JDK's types have no constraints. */
    private static void requireCascade(ComponentType type) throws DefinitionException {
        if (type.type() instanceof UserType || type.type() instanceof EnumType) {
            throw new DefinitionException("cannot look inside " + TypeReader.nameOf(type.value())
                    + ", which is a single value here; only a @DataContract record is checked within");
        }
        // On a map, it is about the values alone, which come first.
        if (!type.parts().isEmpty()) {
            requireCascade(type.parts().get(0).type());
        }
    }
}
