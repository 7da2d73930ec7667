package dev.rowpact.processor.read;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import java.util.IdentityHashMap;
import java.util.List;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;

/** Reads constraint annotations, and remembers where each rule stands. */
final class RuleReader {
    @FunctionalInterface
    interface Action {
        void run(AnnotationUse use) throws DefinitionException;
    }

    private final Errors errors;
    private final IdentityHashMap<DeclaredRule, Place> places = new IdentityHashMap<>();

    RuleReader(Errors errors) {
        this.errors = errors;
    }

    @SuppressWarnings("NonApiType") // Its keys are compared by identity, which callers must know.
    IdentityHashMap<DeclaredRule, Place> places() {
        return places;
    }

    /** Adds the rule of the annotation at a place, and returns false if it is no constraint. */
    boolean read(Place place, List<DeclaredRule> rules) {
        RuleCatalogue.Reader reader = RuleCatalogue.readerOf(requireNonNull(place.annotation()));
        if (reader != null) {
            read(place, reader, rules);
        }
        return reader != null;
    }

    void read(Place place, RuleCatalogue.Reader reader, List<DeclaredRule> rules) {
        use(place, use -> {
            DeclaredRule rule = new DeclaredRule(reader.read(use), use.options());
            places.put(rule, place);
            rules.add(rule);
        });
    }

    /** Reads the annotation at a place, and turns whatever goes wrong into an error there. */
    void use(Place place, Action action) {
        try {
            action.run(new AnnotationUse(requireNonNull(place.annotation())));
        } catch (DefinitionException e) {
            errors.addAbout(place, requireNonNull(e.getMessage()));
        } catch (AnnotationUse.Unresolved e) {
            errors.addUnresolved(place, place.annotationName() + " " + e.getMessage());
        }
    }

    /** Refuses constraints that are not ours to run, which a user would take to be checked. */
    void refuseForeign(AnnotatedConstruct construct, Place place) {
        for (AnnotationMirror mirror : construct.getAnnotationMirrors()) {
            Element type = mirror.getAnnotationType().asElement();
            if (mirror.getAnnotationType().getKind() == TypeKind.ERROR) {
                errors.addUnresolved(place, "the annotation @" + type.getSimpleName() + " cannot be found");
            } else if (Mirrors.nameOf(mirror).matches("(jakarta|javax)\\.validation\\.constraints\\..*")) {
                errors.add(
                        place.at(mirror),
                        "@" + Mirrors.nameOf(mirror)
                                + " would never run here; use a constraint from dev.rowpact.annotations");
            } else if (!Mirrors.ours(type).isEmpty()) {
                errors.addAbout(
                        place.at(mirror),
                        "carries constraints, which would never run from there; put them on the component");
            }
        }
    }
}
