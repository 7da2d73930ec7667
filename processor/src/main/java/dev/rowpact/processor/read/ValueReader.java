package dev.rowpact.processor.read;

import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.Sensitive;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.Reading;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.OpaqueType;
import dev.rowpact.processor.model.Component;
import dev.rowpact.processor.model.ComponentType;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Reads a parameter or a result as a column. The records in it stay opaque here, and are {@link ContentReader}'s. */
final class ValueReader {
    // A record's component cannot have the name of one of Object's methods.
    private static final Set<String> RESERVED =
            Set.of("clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

    private final ProcessingEnvironment environment;
    private final Types types;
    private final Errors errors;
    private final RuleReader ruleReader;
    private final TypeElement owner;

    ValueReader(ProcessingEnvironment environment, Errors errors, RuleReader ruleReader, TypeElement owner) {
        this.environment = environment;
        this.types = environment.getTypeUtils();
        this.errors = errors;
        this.ruleReader = ruleReader;
        this.owner = owner;
    }

    /** A column whose list or map is looked into only if a rule needs that, or if it is to be shown in a check's message. */
    Component read(int index, String name, Written written, Place place, boolean shown, boolean sensitive) {
        boolean optional = TypeReader.insideOptional(written.type()) != null;
        Written value = optional ? written.argument(0) : written;
        List<AnnotationMirror> mirrors = Mirrors.union(written.mirrors(), optional ? value.mirrors() : List.of());
        boolean opens = !value.within().isEmpty()
                || mirrors.stream()
                        .anyMatch(mirror -> !Mirrors.is(mirror, NotNull.class) && !Mirrors.is(mirror, Sensitive.class));
        ComponentType type = opens && !optional && isViewed(value.type())
                ? collection(NestedType.Kind.LIST, value, false, place)
                : typeOf(value, optional, opens || shown, place);
        return column(index, name, type, mirrors, place, sensitive);
    }

    private Component column(
            int index,
            String name,
            ComponentType type,
            List<AnnotationMirror> mirrors,
            Place place,
            boolean sensitive) {
        Target target = new Target(name, type.value(), false);
        mirrors.forEach(mirror -> ruleReader.read(new AnnotationUse(mirror), place.at(mirror), target));
        target.readingPlaces.forEach((annotation, at) -> {
            if (!annotation.equals(Sensitive.class.getSimpleName())) {
                errors.addAbout(at, "is about reading data, and would have no effect on a method");
            }
        });
        Reading reading = new Reading(
                false, null, null, null, null, sensitive || target.reading().sensitive());
        ColumnSpec spec = new ColumnSpec(
                RESERVED.contains(name) ? name + "_" : name,
                name,
                "",
                TypeReader.classOf(type),
                type.type(),
                reading,
                target.rules);
        return new Component(index, spec, type, place, target.readingPlaces);
    }

    private ComponentType typeOf(Written value, boolean optional, boolean opens, Place place) {
        NestedType.Kind kind = TypeReader.collectionKind(value.type());
        if (kind != null && opens) {
            return collection(kind, value, optional, place);
        }
        for (AnnotationMirror mirror : value.within()) {
            errors.addAbout(
                    place.at(mirror),
                    "would never run inside " + simpleName(value.type())
                            + "; only the elements of a List, Set or Map, or of a Collection or array that is the whole value, take constraints");
        }
        // Whatever is no column type can still be required, and be given to a check.
        ComponentType known = new TypeReader(environment, new Errors(), owner).read(value.type(), optional, place);
        return known != null && !(known.type() instanceof NestedType)
                ? known
                : new ComponentType(nameable(value.type()), optional, new OpaqueType(simpleName(value.type())));
    }

    private ComponentType collection(NestedType.Kind kind, Written value, boolean optional, Place place) {
        List<Component> parts = new ArrayList<>();
        if (kind == NestedType.Kind.MAP) {
            parts.add(part(0, "value", value.argument(1), place));
            parts.add(part(1, "key", value.argument(0), place));
        } else {
            parts.add(part(
                    0, "item", value.type().getKind() == TypeKind.ARRAY ? value.element() : value.argument(0), place));
        }
        NestedType nested =
                NestedType.of(kind, parts.stream().map(Component::spec).toList());
        return new ComponentType(nameable(value.type()), optional, nested, null, true, parts);
    }

    private Component part(int index, String name, Written part, Place place) {
        Written boxed = new Written(TypeReader.boxed(part.type(), types), part.declared(), part.mirrors());
        return column(index, name, typeOf(boxed, false, true, place), part.mirrors(), place, false);
    }

    private static boolean isViewed(TypeMirror type) {
        return type.getKind() == TypeKind.ARRAY
                || (TypeReader.nameOf(type).equals(Collection.class.getName())
                        && !((DeclaredType) type).getTypeArguments().isEmpty());
    }

    /** The row is a record of its own, where the method's type variables are not in scope. */
    private TypeMirror nameable(TypeMirror type) {
        if (type.getKind() == TypeKind.WILDCARD) {
            return environment
                    .getElementUtils()
                    .getTypeElement(Object.class.getName())
                    .asType();
        }
        return TypeParts.of(type).anyMatch(part -> part.getKind() == TypeKind.TYPEVAR) ? types.erasure(type) : type;
    }

    private String simpleName(TypeMirror type) {
        return TypeParts.simpleName(nameable(type));
    }
}
