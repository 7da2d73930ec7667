package dev.rowpact.processor.check;

import dev.rowpact.annotations.Check;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Validated;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import dev.rowpact.processor.read.BackingFields;
import dev.rowpact.processor.read.Mirrors;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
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
import javax.lang.model.util.ElementFilter;

/** Finds our annotations wherever no contract reads them. */
public final class StrayConstraints {
    private static final String OUTSIDE = "would never run here; it belongs in a @DataContract record";

    private final Errors errors;

    public StrayConstraints(Errors errors) {
        this.errors = errors;
    }

    /** Scans a type, a package or a module. */
    public void scan(Element root) {
        if (root instanceof TypeElement type) {
            scanType(type);
        } else {
            report(root, Mirrors.ours(root), OUTSIDE);
        }
    }

    private void scanType(TypeElement type) {
        boolean marked = Mirrors.find(type, DataContract.class) != null;
        boolean validated = Mirrors.find(type, Validated.class) != null;
        boolean isAnnotation = type.getKind() == ElementKind.ANNOTATION_TYPE;
        String why = why(type, marked, validated);

        List<AnnotationMirror> onType = marked || isAnnotation ? new ArrayList<>() : Mirrors.ours(type);
        onType.removeIf(mirror -> Mirrors.is(mirror, Validated.class));
        onType.addAll(Mirrors.in(type.getSuperclass()));
        type.getInterfaces().forEach(implemented -> onType.addAll(Mirrors.in(implemented)));
        onType.addAll(inTypeParameters(type));
        report(type, onType, why);
        if (isAnnotation && !isSourceOnly(type)) {
            report(
                    type,
                    Mirrors.ours(type).stream()
                            .filter(part ->
                                    isSourceOnly(part.getAnnotationType().asElement()))
                            .toList(),
                    "has SOURCE retention, so it would never run for those who use the compiled "
                            + type.getSimpleName());
        }
        ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::scanType);

        // A marked type of the wrong kind has an error of its own, which says it all.
        if ((!marked || type.getKind() == ElementKind.RECORD)
                && (!validated || type.getKind() == ElementKind.INTERFACE)) {
            scanMembers(type, marked, validated, why);
        }
    }

    private static String why(TypeElement type, boolean marked, boolean validated) {
        if (validated) {
            return "would never run here; it belongs on a parameter or the result of a method that the wrapper implements";
        }
        if (marked) {
            return "would never run here; it belongs on a component, and @Check on a method";
        }
        return switch (type.getKind()) {
            case INTERFACE -> "would never run, since " + type.getSimpleName() + " lacks @Validated";
            case RECORD -> "would never run, since " + type.getSimpleName() + " lacks @DataContract";
            default -> OUTSIDE;
        };
    }

    private void scanMembers(TypeElement type, boolean marked, boolean validated, String why) {
        Map<String, VariableElement> components =
                type.getKind() == ElementKind.RECORD ? BackingFields.of(type) : Map.of();
        boolean mayImplement =
                type.getKind() == ElementKind.CLASS && !type.getInterfaces().isEmpty();
        for (Element member : type.getEnclosedElements()) {
            if (member instanceof ExecutableElement method && validated && isWrapped(method)) {
                report(method, besideValues(method), why);
            } else if (member instanceof ExecutableElement method) {
                scanMethod(
                        method,
                        components,
                        marked || validated,
                        mayImplement
                                ? "would never run here; it belongs on the method of a @Validated interface"
                                : why);
            } else if (member.getKind().isField() && !(marked && components.containsValue(member))) {
                report(
                        member,
                        Mirrors.union(
                                BackingFields.declaredOn(member, Mirrors::ours),
                                Mirrors.in(BackingFields.typeOf(member))),
                        why);
            }
        }
    }

    private void scanMethod(
            ExecutableElement method, Map<String, VariableElement> components, boolean inContract, String why) {
        List<AnnotationMirror> onMethod = BackingFields.ownOfResult(method, components, Mirrors::ours);
        onMethod.addAll(besideValues(method));
        onMethod.removeIf(mirror -> inContract && Mirrors.is(mirror, Check.class));
        report(method, onMethod, why);
        for (VariableElement parameter : method.getParameters()) {
            report(parameter, BackingFields.ownOfParameter(method, parameter, components, Mirrors::ours), why);
        }
    }

    private static boolean isWrapped(ExecutableElement method) {
        return !method.getModifiers().contains(Modifier.STATIC)
                && !method.getModifiers().contains(Modifier.PRIVATE);
    }

    private static boolean isSourceOnly(Element annotation) {
        Retention retention = annotation.getAnnotation(Retention.class);
        return retention != null && retention.value() == RetentionPolicy.SOURCE;
    }

    /** The annotations in a signature that are about neither a parameter nor the result. */
    private static List<AnnotationMirror> besideValues(ExecutableElement method) {
        List<AnnotationMirror> found = inTypeParameters(method);
        found.addAll(Mirrors.in(method.getReceiverType()));
        method.getThrownTypes().forEach(thrown -> found.addAll(Mirrors.in(thrown)));
        return found;
    }

    private static List<AnnotationMirror> inTypeParameters(Parameterizable generic) {
        List<AnnotationMirror> found = new ArrayList<>();
        for (TypeParameterElement parameter : generic.getTypeParameters()) {
            found.addAll(Mirrors.ours(parameter));
            parameter.getBounds().forEach(bound -> found.addAll(Mirrors.in(bound)));
        }
        return found;
    }

    private void report(Element element, List<AnnotationMirror> strays, String why) {
        for (AnnotationMirror stray : strays) {
            errors.addAbout(Place.of(element).at(stray), why);
        }
    }
}
