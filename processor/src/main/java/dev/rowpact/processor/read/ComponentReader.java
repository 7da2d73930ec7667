package dev.rowpact.processor.read;

import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.processor.model.Component;
import dev.rowpact.processor.model.ComponentType;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Reads a record's components. */
final class ComponentReader {
    private final Map<String, String> comments;
    private final Errors errors;
    private final RuleReader ruleReader;
    private final TypeReader typeReader;
    private final Map<String, VariableElement> fields;
    private final Javadoc javadoc;
    private final EachColumns eachColumns;

    ComponentReader(
            ProcessingEnvironment environment,
            Errors errors,
            RuleReader ruleReader,
            TypeElement record,
            Javadoc javadoc,
            EachColumns eachColumns) {
        this.eachColumns = eachColumns;
        JavacSource source = JavacSource.of(environment);
        this.comments = source == null ? Map.of() : source.componentComments(record);
        this.errors = errors;
        this.ruleReader = ruleReader;
        this.typeReader = new TypeReader(environment, errors, record);
        this.fields = BackingFields.of(record);
        this.javadoc = javadoc;
    }

    Component read(int index, RecordComponentElement component) {
        String name = component.getSimpleName().toString();
        Element field = fields.containsKey(name) ? fields.get(name) : component;
        Place place = Place.of(field);
        ruleReader.requireResolved(field, place);
        TypeMirror type = BackingFields.typeOf(field);
        TypeParts.of(type).forEach(part -> ruleReader.requireResolved(part, place));
        List<AnnotationMirror> mirrors =
                Mirrors.union(BackingFields.declaredOn(field, Mirrors::ours), Mirrors.ours(type));
        String description = javadoc.parameter(name).isEmpty()
                ? new Javadoc(comments.get(name)).description()
                : javadoc.parameter(name);
        List<AnnotationMirror> foreign = BackingFields.declaredOn(field, ForeignConstraints::on);
        return read(index, name, type, mirrors, foreign, place, description, true);
    }

    /** Reads a component, or an element as if it were one. */
    private Component read(
            int index,
            String name,
            TypeMirror declared,
            List<AnnotationMirror> mirrors,
            List<AnnotationMirror> foreignOnDeclaration,
            Place place,
            String description,
            boolean isComponent) {
        TypeMirror inside = isComponent ? TypeReader.insideOptional(declared) : null;
        TypeMirror value = inside != null ? inside : declared;
        mirrors.addAll(inside == null ? List.of() : Mirrors.ours(inside));
        NestedType.Kind kind = TypeReader.collectionKind(value);
        ComponentType type = kind != null
                ? readCollection(kind, (DeclaredType) value, inside != null, place)
                : typeReader.read(value, inside != null, place);
        Target target = new Target(name, value, false);
        target.description = description;
        // The rules of a type that was refused would only add noise.
        if (type != null) {
            mirrors.forEach(mirror -> ruleReader.read(new AnnotationUse(mirror), place.at(mirror), target));
            if (isComponent) {
                eachColumns.applyTo(name, target, place.subject());
            }
            JakartaReader jakarta = new JakartaReader(ruleReader);
            List<AnnotationMirror> foreign = Mirrors.union(foreignOnDeclaration, ForeignConstraints.on(declared));
            if (inside != null) {
                jakarta.readOnOptional(foreign, type, place);
            }
            jakarta.read(inside != null ? ForeignConstraints.on(inside) : foreign, type, place, target);
        }
        for (String misplaced :
                isComponent ? List.<String>of() : List.of("ColumnName", "MayBeAbsent", "ColumnsMatching")) {
            if (target.readingPlaces.containsKey(misplaced)) {
                errors.addAbout(target.readingPlaces.get(misplaced), "belongs on the component, not on its elements");
            }
        }
        ComponentType usable = type != null ? type : TypeReader.standIn(value);
        ColumnSpec spec = new ColumnSpec(
                name,
                target.name,
                target.description,
                TypeReader.classOf(usable),
                usable.type(),
                target.reading(),
                target.rules);
        return new Component(index, spec, usable, place, target.readingPlaces);
    }

    private ComponentType readCollection(NestedType.Kind kind, DeclaredType type, boolean optional, Place place) {
        List<Component> parts = new ArrayList<>();
        for (int i = type.getTypeArguments().size() - 1; i >= 0; i--) {
            TypeMirror argument = type.getTypeArguments().get(i);
            parts.add(read(
                    parts.size(),
                    kind != NestedType.Kind.MAP ? "item" : i == 0 ? "key" : "value",
                    argument,
                    Mirrors.ours(argument),
                    List.of(),
                    place,
                    "",
                    false));
        }
        if (parts.size() == 2 && parts.get(1).spec().type() instanceof NestedType) {
            errors.add(place, "the key of a map must be a single value");
        }
        return new ComponentType(
                type,
                optional,
                NestedType.of(kind, parts.stream().map(Component::spec).toList()),
                null,
                true,
                parts);
    }
}
