package dev.rowpact.processor.read;

import static java.util.Objects.requireNonNull;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.internal.types.ValueTypes;
import dev.rowpact.processor.model.ComponentType;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Decides which column type a component's type is. */
final class TypeReader {
    private static final String SUPPORTED =
            "Supported are primitives and their boxes, String, BigDecimal, BigInteger, UUID,"
                    + " enums, the java.time value types, a type of your own with a static factory from String,"
                    + " a @DataContract record, and Optional, List, Set and Map of these";
    private static final List<String> FACTORY_NAMES = List.of("parse", "fromString", "valueOf", "of", "from");
    private static final List<Class<?>> PRIMITIVES = List.of(
            boolean.class, char.class, byte.class, short.class, int.class, long.class, float.class, double.class);

    private static final Map<String, NestedType.Kind> COLLECTIONS = Map.of(
            List.class.getName(),
            NestedType.Kind.LIST,
            Set.class.getName(),
            NestedType.Kind.SET,
            Map.class.getName(),
            NestedType.Kind.MAP);

    private final Types types;
    private final Elements elements;
    private final Errors errors;
    private final TypeElement record;

    TypeReader(ProcessingEnvironment environment, Errors errors, TypeElement record) {
        this.types = environment.getTypeUtils();
        this.elements = environment.getElementUtils();
        this.errors = errors;
        this.record = record;
    }

    /** Takes the place of a type that was refused, so that other rules can still name its column. */
    static ComponentType standIn(TypeMirror type) {
        return new ComponentType(type, false, new UserType(nameOf(type), true, null));
    }

    /** The class that stands for a type at build time, when all that matters is whether it is a primitive. */
    static Class<?> classOf(ComponentType type) {
        return PRIMITIVES.stream()
                .filter(primitive -> primitive.getName().equals(nameOf(type.value())))
                .findFirst()
                .orElse(Object.class);
    }

    /** The type inside an {@code Optional}, or null for any other type. */
    static @Nullable TypeMirror insideOptional(TypeMirror type) {
        boolean optional = type.getKind() == TypeKind.DECLARED && nameOf(type).equals(Optional.class.getName());
        return optional && ((DeclaredType) type).getTypeArguments().size() == 1
                ? ((DeclaredType) type).getTypeArguments().get(0)
                : null;
    }

    /** The qualified name, without annotations or type arguments. */
    static String nameOf(TypeMirror type) {
        return switch (type.getKind()) {
            case DECLARED, ERROR ->
                ((TypeElement) ((DeclaredType) type).asElement())
                        .getQualifiedName()
                        .toString();
            case ARRAY -> nameOf(((ArrayType) type).getComponentType()) + "[]";
            default -> type.getKind().isPrimitive() ? type.getKind().name().toLowerCase(Locale.ROOT) : type.toString();
        };
    }

    static TypeMirror boxed(TypeMirror type, Types types) {
        return type.getKind().isPrimitive()
                ? types.boxedClass(types.getPrimitiveType(type.getKind())).asType()
                : type;
    }

    /** The names of an enum's constants, and none for any other type. */
    static List<String> constantsOf(TypeMirror type) {
        return !(type instanceof DeclaredType declared)
                ? List.of()
                : declared.asElement().getEnclosedElements().stream()
                        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                        .map(constant -> constant.getSimpleName().toString())
                        .toList();
    }

    static NestedType.@Nullable Kind collectionKind(TypeMirror type) {
        return !(type instanceof DeclaredType declared)
                        || declared.getTypeArguments().isEmpty()
                ? null
                : COLLECTIONS.get(nameOf(type));
    }

    /** Reads any type but a list, set or map. */
    @Nullable
    ComponentType read(TypeMirror value, boolean optional, Place place) {
        if (value.getKind() == TypeKind.ERROR) {
            errors.addUnresolved(place, "the type " + nameOf(value) + " cannot be found");
            return null;
        }
        ValueType builtIn = ValueTypes.named(nameOf(value));
        if (builtIn != null) {
            return new ComponentType(value, optional, builtIn);
        }
        try {
            return readDeclared(value, optional);
        } catch (DefinitionException e) {
            errors.add(place, nameOf(value) + " " + e.getMessage());
            return null;
        }
    }

    private ComponentType readDeclared(TypeMirror value, boolean optional) throws DefinitionException {
        if (value.getKind() != TypeKind.DECLARED) {
            throw unsupported();
        }
        TypeElement element = (TypeElement) types.asElement(value);
        if (!Visibility.isVisible(element, record)) {
            throw new DefinitionException("cannot be reached from generated code; make it package-private or public");
        }
        if (element.getKind() == ElementKind.ENUM) {
            List<String> constants = constantsOf(value);
            if (constants.isEmpty()) {
                throw DefinitionException.impossible("has no constants");
            }
            return new ComponentType(value, optional, new EnumType(nameOf(value), constants));
        }
        // The JDK's own factories, such as java.sql.Date's, take text that is no value of theirs.
        if (nameOf(value).matches("javax?\\..*") || !element.getTypeParameters().isEmpty()) {
            throw unsupported();
        }
        if (Mirrors.find(element, DataContract.class) != null) {
            return new ComponentType(
                    value, optional, NestedType.ofRecord(element.getSimpleName().toString(), null));
        }
        boolean comparable = types.isAssignable(
                value,
                types.erasure(
                        elements.getTypeElement(Comparable.class.getName()).asType()));
        return new ComponentType(
                value,
                optional,
                new UserType(nameOf(value), comparable, null),
                factoryOf(element),
                hasEquals(element),
                List.of());
    }

    private String factoryOf(TypeElement type) throws DefinitionException {
        List<String> names = ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(method ->
                        method.getModifiers().contains(Modifier.STATIC) && Visibility.isVisible(method, record))
                .filter(method -> types.isAssignable(method.getReturnType(), type.asType())
                        && method.getParameters().size() == 1)
                .filter(method ->
                        nameOf(method.getParameters().get(0).asType()).matches("java\\.lang\\.(String|CharSequence)"))
                .map(method -> method.getSimpleName().toString())
                .distinct()
                .sorted()
                .toList();
        if (names.isEmpty()) {
            throw type.getKind() == ElementKind.RECORD
                    ? new DefinitionException(
                            "needs @DataContract to be nested, or a static factory from String to be a single value")
                    : unsupported();
        }
        return names.size() == 1
                ? names.get(0)
                : FACTORY_NAMES.stream()
                        .filter(names::contains)
                        .findFirst()
                        .orElseThrow(() -> new DefinitionException("has several factories from String, "
                                + Words.list(names) + "; name the one to use " + String.join(" or ", FACTORY_NAMES)));
    }

    /** Gives an interface or an abstract class the benefit of the doubt. */
    private boolean hasEquals(TypeElement type) {
        if (type.getKind() != ElementKind.CLASS || type.getModifiers().contains(Modifier.ABSTRACT)) {
            return true;
        }
        return ElementFilter.methodsIn(elements.getAllMembers(type)).stream()
                .filter(method -> !nameOf(
                                requireNonNull(method.getEnclosingElement()).asType())
                        .equals(Object.class.getName()))
                .map(method -> method.getSimpleName()
                        + method.getParameters().stream()
                                .map(p -> nameOf(p.asType()))
                                .toList()
                                .toString())
                .collect(Collectors.toSet())
                .containsAll(List.of("equals[java.lang.Object]", "hashCode[]"));
    }

    private static DefinitionException unsupported() {
        return new DefinitionException("is not a column type. " + SUPPORTED);
    }
}
