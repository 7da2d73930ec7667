package dev.rowpact.processor.check;

import dev.rowpact.annotations.Check;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Validated;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import dev.rowpact.processor.read.ComponentReader;
import dev.rowpact.processor.read.Mirrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;

/** Finds our annotations wherever no contract reads them. */
public final class StrayConstraints {
    private final Errors errors;

    public StrayConstraints(Errors errors) {
        this.errors = errors;
    }

    public void scan(TypeElement type) {
        boolean marked = Mirrors.find(type, DataContract.class) != null;
        boolean isRecord = type.getKind() == ElementKind.RECORD;
        // A marked class that is no record has an error of its own, which says it all.
        boolean refused = marked && !isRecord;
        boolean validated = Mirrors.find(type, Validated.class) != null;
        if (validated && type.getKind() != ElementKind.INTERFACE) {
            refused = true;
        }
        String why = validated
                ? "would never run here; it belongs on a parameter or the result of a method that the wrapper implements"
                : type.getKind() == ElementKind.INTERFACE && !marked
                        ? "would never run, since " + type.getSimpleName() + " lacks @Validated"
                        : marked
                                ? "would never run here; it belongs on a component, and @Check on a method"
                                : isRecord
                                        ? "would never run, since " + type.getSimpleName() + " lacks @DataContract"
                                        : "would never run here; it belongs in a @DataContract record";
        List<AnnotationMirror> onType =
                marked || type.getKind() == ElementKind.ANNOTATION_TYPE ? new ArrayList<>() : Mirrors.ours(type);
        onType.removeIf(mirror -> Mirrors.is(mirror, Validated.class));
        Mirrors.collect(type.getSuperclass(), onType);
        type.getInterfaces().forEach(implemented -> Mirrors.collect(implemented, onType));
        collectTypeParameters(type, onType);
        report(type, onType, why);

        // The compiler copies a component's annotations to its accessor and to the constructor's parameter.
        Map<String, VariableElement> components = isRecord ? ComponentReader.backingFields(type) : Map.of();
        for (Element member : type.getEnclosedElements()) {
            if (member instanceof TypeElement nested) {
                scan(nested);
            } else if (member instanceof ExecutableElement method && validated && isWrapped(method)) {
                List<AnnotationMirror> strays = new ArrayList<>();
                collectTypeParameters(method, strays);
                method.getThrownTypes().forEach(thrown -> Mirrors.collect(thrown, strays));
                report(method, strays, why);
            } else if (member instanceof ExecutableElement method && !refused) {
                boolean mayImplement = !marked
                        && type.getKind() == ElementKind.CLASS
                        && !type.getInterfaces().isEmpty();
                scan(
                        method,
                        components,
                        marked || validated,
                        mayImplement
                                ? "would never run here; it belongs on the method of a @Validated interface"
                                : why);
            } else if (member.getKind().isField() && !refused && !(marked && components.containsValue(member))) {
                report(member, Mirrors.onAndIn(member, ComponentReader.typeOf(member)), why);
            }
        }
    }

    private void scan(
            ExecutableElement method, Map<String, VariableElement> components, boolean inContract, String why) {
        boolean isConstructor = method.getKind() == ElementKind.CONSTRUCTOR;
        List<AnnotationMirror> onMethod = Mirrors.onAndIn(method, method.getReturnType());
        collectTypeParameters(method, onMethod);
        method.getThrownTypes().forEach(thrown -> Mirrors.collect(thrown, onMethod));
        onMethod.removeIf(mirror -> inContract && Mirrors.is(mirror, Check.class));
        report(method, method.getParameters().isEmpty() ? uncopied(onMethod, method, components) : onMethod, why);
        for (VariableElement parameter : method.getParameters()) {
            List<AnnotationMirror> onParameter = Mirrors.onAndIn(parameter, parameter.asType());
            report(parameter, isConstructor ? uncopied(onParameter, parameter, components) : onParameter, why);
        }
    }

    private static boolean isWrapped(ExecutableElement method) {
        return !method.getModifiers().contains(Modifier.STATIC)
                && !method.getModifiers().contains(Modifier.PRIVATE);
    }

    private static List<AnnotationMirror> uncopied(
            List<AnnotationMirror> mirrors, Element named, Map<String, VariableElement> components) {
        VariableElement field = components.get(named.getSimpleName().toString());
        return field == null
                ? mirrors
                : Mirrors.without(
                        Mirrors.without(mirrors, Mirrors.onAndIn(field, ComponentReader.typeOf(field))),
                        Mirrors.without(Mirrors.onComponent(field), Mirrors.ours(field)));
    }

    private static void collectTypeParameters(Parameterizable generic, List<AnnotationMirror> found) {
        for (TypeParameterElement parameter : generic.getTypeParameters()) {
            found.addAll(Mirrors.ours(parameter));
            parameter.getBounds().forEach(bound -> Mirrors.collect(bound, found));
        }
    }

    private void report(Element element, List<AnnotationMirror> strays, String why) {
        for (AnnotationMirror stray : strays) {
            errors.addAbout(Place.of(element).at(stray), why);
        }
    }
}
