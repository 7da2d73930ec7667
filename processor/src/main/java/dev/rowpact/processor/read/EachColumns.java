package dev.rowpact.processor.read;

import dev.rowpact.annotations.EachColumn;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Reads a record's {@code @EachColumn} annotations, and applies each to the components that it selects. */
final class EachColumns {
    private record Each(
            AnnotationUse applied, List<TypeMirror> types, List<String> except, Place place, List<String> selected) {}

    private final Types types;
    private final RuleReader ruleReader;
    private final List<Each> all = new ArrayList<>();

    EachColumns(Types types, RuleReader ruleReader, TypeElement record) {
        this.types = types;
        this.ruleReader = ruleReader;
        List<String> components = record.getRecordComponents().stream()
                .map(component -> component.getSimpleName().toString())
                .toList();
        for (AnnotationMirror mirror : Mirrors.ours(record)) {
            Place place = Place.of(record).at(mirror);
            if (Mirrors.is(mirror, EachColumn.class)) {
                ruleReader.attempt(place, () -> all.add(read(new AnnotationUse(mirror), place, components)));
            }
        }
    }

    private Each read(AnnotationUse use, Place place, List<String> components) throws DefinitionException {
        TypeElement applied = (TypeElement) types.asElement(use.typeValue("value"));
        if (!Mirrors.isOurs(applied)) {
            throw new DefinitionException("has @" + applied.getSimpleName() + ", which is no constraint");
        }
        if (ElementFilter.methodsIn(applied.getEnclosedElements()).stream()
                .anyMatch(element -> element.getDefaultValue() == null)) {
            throw new DefinitionException("has @" + applied.getSimpleName()
                    + ", which needs values; compose an annotation of your own that gives them");
        }
        for (String name : use.texts("except")) {
            if (!components.contains(name)) {
                throw new DefinitionException(
                        "names " + Words.quoted(name) + ", which is not a column" + Names.suggestion(name, components));
            }
        }
        return new Each(
                new AnnotationUse(applied), use.typeValues("types"), use.texts("except"), place, new ArrayList<>());
    }

    void applyTo(String component, Target target, String subject) {
        TypeMirror type = types.erasure(TypeReader.boxed(target.type, types));
        for (Each each : all) {
            if (!each.except().contains(component)
                    && (each.types().isEmpty()
                            || each.types().stream()
                                    .anyMatch(wanted ->
                                            types.isSubtype(type, types.erasure(TypeReader.boxed(wanted, types)))))) {
                each.selected().add(component);
                ruleReader.read(
                        each.applied(),
                        new Place(subject, each.place().element(), each.place().annotation()),
                        target);
            }
        }
    }

    void requireUsed(Errors errors) {
        all.stream()
                .filter(each -> each.selected().isEmpty())
                .forEach(each -> errors.addAbout(each.place(), "selects no column, so it would never run"));
    }
}
