package dev.rowpact.processor.read;

import static java.util.Objects.requireNonNull;

import dev.rowpact.annotations.CheckedBy;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.text.Names;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import dev.rowpact.spi.rules.CombinedRule;
import dev.rowpact.spi.rules.NotNullRule;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Reads annotations into rules, users' own among them, and remembers where each rule stands. */
final class RuleReader {
    @FunctionalInterface
    interface Action {
        void run() throws DefinitionException;
    }

    /** A rule whose {@code when} is still only a name, since methods are read after the components that they take. */
    private record Conditional(Target target, DeclaredRule rule, String method) {}

    private final Errors errors;
    private final TypeElement record;
    private final UsersRules usersRules;
    private final Elements elements;
    private final IdentityHashMap<DeclaredRule, Place> places = new IdentityHashMap<>();
    private final List<Conditional> conditionals = new ArrayList<>();

    RuleReader(ProcessingEnvironment environment, Errors errors, TypeElement record) {
        this.errors = errors;
        this.record = record;
        this.usersRules = new UsersRules(environment, record);
        this.elements = environment.getElementUtils();
    }

    @SuppressWarnings("NonApiType") // Its keys are compared by identity, which callers must know.
    IdentityHashMap<DeclaredRule, Place> places() {
        return places;
    }

    /** Reads an annotation into its target. Errors go to the place, also those of what a user's annotation carries. */
    void read(AnnotationUse use, Place place, Target target) {
        attempt(place, () -> read(use, place, target, List.of(), 0));
    }

    void add(RuleDefinition definition, List<AnnotationUse> optionSources, Place place, Target target)
            throws DefinitionException {
        DeclaredRule rule = new DeclaredRule(definition, AnnotationUse.options(optionSources));
        add(rule, place, target);
        String when = AnnotationUse.when(optionSources);
        if (!when.isEmpty()) {
            conditionals.add(new Conditional(target, rule, when));
        }
    }

    void add(DeclaredRule rule, Place place, Target target) {
        places.put(rule, place);
        target.rules.add(rule);
    }

    /** Whether a rule that was read so far rejects every null. */
    boolean forbidsNull(Target target) {
        return target.rules.stream()
                .filter(rule -> rule.definition() instanceof NotNullRule
                        && rule.options().isAbsolute())
                .anyMatch(rule -> conditionals.stream().noneMatch(one -> isSame(one.rule(), rule)));
    }

    /** Puts the methods in place of their names. A rule whose method cannot be used is dropped. */
    void resolveConditions(MethodReader methods) {
        for (Conditional one : conditionals) {
            List<DeclaredRule> rules = one.target().rules;
            int index = IntStream.range(0, rules.size())
                    .filter(i -> isSame(rules.get(i), one.rule()))
                    .findFirst()
                    .orElseThrow();
            Place place = requireNonNull(places.get(rules.remove(index)));
            attempt(place, () -> {
                rules.add(
                        index,
                        new DeclaredRule(
                                one.rule().definition(),
                                one.rule().options().withWhen(methods.condition(one.method()))));
                places.put(rules.get(index), place);
            });
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(DeclaredRule one, DeclaredRule other) {
        return one == other;
    }

    /** Turns whatever goes wrong into an error at the place. */
    void attempt(Place place, Action action) {
        try {
            action.run();
        } catch (DefinitionException e) {
            errors.addAbout(place, requireNonNull(e.getMessage()));
        } catch (AnnotationUse.Unresolved e) {
            errors.addUnresolved(place, place.annotationName() + " " + e.getMessage());
        }
    }

    /** The outer annotations are those that carry this one, whose options win over its own. */
    private void read(AnnotationUse use, Place place, Target target, List<AnnotationUse> outer, int depth)
            throws DefinitionException {
        List<AnnotationUse> sources =
                Stream.concat(outer.stream(), Stream.of(use)).toList();
        RuleCatalogue.Reader reader = RuleCatalogue.readerOf(use);
        if (reader != null) {
            add(reader.read(use.in(record)), sources, place, target);
        } else if (Mirrors.isBuiltIn(use.type())) {
            target.read(use, place);
        } else {
            readUsers(use, place, target, sources, depth);
        }
    }

    private void readUsers(AnnotationUse use, Place place, Target target, List<AnnotationUse> sources, int depth)
            throws DefinitionException {
        Composition parts = Composition.of(use, depth);
        AnnotationUse marker = parts.marker();
        if (target.description.isEmpty()) {
            String given = marker == null ? "" : marker.text("description");
            target.description =
                    given.isEmpty() ? new Javadoc(elements.getDocComment(use.type())).description() : given;
        }
        List<AnnotationUse> withMarker = marker == null
                ? sources
                : Stream.concat(sources.stream(), Stream.of(marker)).toList();
        int earlier = target.rules.size();
        List<AnnotationUse> loose = new ArrayList<>(parts.carried());
        if (marker != null && marker.is(CheckedBy.class)) {
            add(usersRules.read(use, marker, target), withMarker, place, target);
        } else if (marker != null) {
            RuleDefinition combined = combine(use, parts, loose, target, depth);
            if (combined != null) {
                add(combined, withMarker, place, target);
            }
        }
        for (AnnotationUse part : loose) {
            read(part, place, target, withMarker, depth + 1);
        }
        if (target.rules.size() == earlier && (use.hasOptions() || (marker != null && marker.hasOptions()))) {
            throw new DefinitionException("has options, which nothing would read, since it carries no rule");
        }
    }

    /** Takes the cell rules out of {@code loose}, and gives them as one, or null if there is none. */
    private @Nullable CellRule combine(
            AnnotationUse use, Composition parts, List<AnnotationUse> loose, Target target, int depth)
            throws DefinitionException {
        CombinedRule.Mode mode = parts.mode();
        List<CellRule> rules = new ArrayList<>();
        for (AnnotationUse part : parts.carried()) {
            CellRule rule = asCellRule(part, target, depth + 1);
            boolean isReading = Mirrors.isBuiltIn(part.type()) && RuleCatalogue.readerOf(part) == null;
            if (rule != null && !part.hasOptions() && Composition.isAbsolute(part, depth + 1)) {
                rules.add(rule);
                loose.remove(part);
            } else if (mode != CombinedRule.Mode.ALL && !isReading) {
                throw new DefinitionException("has the part @" + part.simpleName() + ", which "
                        + (rule != null ? "has options of its own" : "does not judge one value")
                        + " and so can stand only under @AllOf");
            }
        }
        return rules.isEmpty() ? null : new CombinedRule(Names.kebab(use.simpleName()), mode, rules);
    }

    /** Null if the annotation is more, or other, than a test of one value. */
    private @Nullable CellRule asCellRule(AnnotationUse use, Target target, int depth) throws DefinitionException {
        RuleCatalogue.Reader reader = RuleCatalogue.readerOf(use);
        if (reader != null || Mirrors.isBuiltIn(use.type())) {
            return reader != null && reader.read(use.in(record)) instanceof CellRule rule ? rule : null;
        }
        Composition parts = Composition.of(use, depth);
        AnnotationUse marker = parts.marker();
        List<AnnotationUse> loose = new ArrayList<>(parts.carried());
        RuleDefinition rule = marker != null && marker.is(CheckedBy.class)
                ? usersRules.read(use, marker, target)
                : combine(use, parts, loose, target, depth);
        return loose.isEmpty() && rule instanceof CellRule cell ? cell : null;
    }

    /** Refuses constraints that are not ours to run in this place, which a user would take to be checked. */
    void refuseForeign(AnnotatedConstruct construct, Place place) {
        requireResolved(construct, place);
        for (AnnotationMirror mirror : ForeignConstraints.on(construct)) {
            String unknown = ForeignConstraints.whyUnknown(mirror);
            errors.addAbout(
                    place.at(mirror),
                    unknown != null
                            ? unknown
                            : "would never run here; Jakarta's constraints belong on the components of a @DataContract record");
        }
    }

    /** An annotation that cannot be found may be a constraint. */
    void requireResolved(AnnotatedConstruct construct, Place place) {
        for (AnnotationMirror mirror : construct.getAnnotationMirrors()) {
            if (mirror.getAnnotationType().getKind() == TypeKind.ERROR) {
                errors.addUnresolved(
                        place,
                        "the annotation @"
                                + mirror.getAnnotationType().asElement().getSimpleName() + " cannot be found");
            }
        }
    }
}
