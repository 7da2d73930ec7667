package dev.rowpact.processor.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the fields behind a record's components, and tells the annotations that the compiler copied from them. */
public final class BackingFields {
    private BackingFields() {}

    /** By name. javac gives an error a line only on these. */
    public static Map<String, VariableElement> of(TypeElement record) {
        Map<String, VariableElement> fields = new HashMap<>();
        for (VariableElement field : ElementFilter.fieldsIn(record.getEnclosedElements())) {
            if (!field.getModifiers().contains(Modifier.STATIC)) {
                fields.put(field.getSimpleName().toString(), field);
            }
        }
        return fields;
    }

    /** A field's type. Eclipse's compiler can lose a backing field's type argument, which its component still has. */
    public static TypeMirror typeOf(Element field) {
        RecordComponentElement component = componentOf(field);
        return component != null && field.asType() instanceof DeclaredType declared && hasVariable(declared)
                ? component.asType()
                : field.asType();
    }

    /** The annotations on a component's declaration. A user's annotation may have targets that keep it off the field. */
    public static List<AnnotationMirror> declaredOn(Element field, Mirrors.Finder finder) {
        RecordComponentElement component = componentOf(field);
        return Mirrors.union(finder.on(field), component == null ? List.of() : finder.on(component));
    }

    /** The annotations on a method and in its result, less those that an accessor shares with its component. */
    public static List<AnnotationMirror> ownOfResult(
            ExecutableElement method, Map<String, VariableElement> fields, Mirrors.Finder finder) {
        VariableElement field = method.getParameters().isEmpty()
                ? fields.get(method.getSimpleName().toString())
                : null;
        return own(method, method.getReturnType(), field, finder);
    }

    /** The annotations on a parameter and in its type, less those that a constructor's shares with its component. */
    public static List<AnnotationMirror> ownOfParameter(
            ExecutableElement method,
            VariableElement parameter,
            Map<String, VariableElement> fields,
            Mirrors.Finder finder) {
        VariableElement field = method.getKind() == ElementKind.CONSTRUCTOR
                ? fields.get(parameter.getSimpleName().toString())
                : null;
        return own(parameter, parameter.asType(), field, finder);
    }

    /** Goes part by part, since an annotation on a list says nothing about its elements. */
    private static List<AnnotationMirror> own(
            Element element, TypeMirror type, @Nullable VariableElement field, Mirrors.Finder finder) {
        if (field == null) {
            return Mirrors.onAndIn(element, type, finder);
        }
        List<TypeMirror> parts = TypeParts.of(type).toList();
        List<TypeMirror> fieldParts = TypeParts.of(typeOf(field)).toList();
        List<AnnotationMirror> own = Mirrors.without(
                Mirrors.union(finder.on(element), finder.on(type)),
                Mirrors.union(declaredOn(field, finder), finder.on(typeOf(field))));
        for (int i = 1; i < parts.size(); i++) {
            own.addAll(Mirrors.without(
                    finder.on(parts.get(i)), i < fieldParts.size() ? finder.on(fieldParts.get(i)) : List.of()));
        }
        return own;
    }

    private static @Nullable RecordComponentElement componentOf(Element field) {
        if (field.getEnclosingElement() instanceof TypeElement record && record.getKind() == ElementKind.RECORD) {
            for (RecordComponentElement component : record.getRecordComponents()) {
                if (component.getSimpleName().contentEquals(field.getSimpleName())) {
                    return component;
                }
            }
        }
        return null;
    }

    private static boolean hasVariable(TypeMirror type) {
        return TypeParts.of(type).anyMatch(part -> part.getKind() == TypeKind.TYPEVAR);
    }
}
