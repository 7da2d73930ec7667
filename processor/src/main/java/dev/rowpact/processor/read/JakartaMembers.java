package dev.rowpact.processor.read;

import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.CheckRule;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads Jakarta's constraints that are on no component. An {@code @AssertTrue} getter is a check; the rest are refused. */
final class JakartaMembers {
    private static final String MISPLACED =
            "would never run here; it belongs on a component, or as @AssertTrue on a getter such as boolean isValid()";

    private final Errors errors;
    private final RuleReader ruleReader;
    private final TypeElement record;
    private final Map<String, VariableElement> fields;

    JakartaMembers(Errors errors, RuleReader ruleReader, TypeElement record) {
        this.errors = errors;
        this.ruleReader = ruleReader;
        this.record = record;
        this.fields = ComponentReader.backingFields(record);
    }

    void read(MethodReader methods, Target whole) {
        for (Element member : record.getEnclosedElements()) {
            if (member instanceof ExecutableElement method) {
                read(method, methods, whole);
            } else if (member.getKind().isField() && !fields.containsValue(member)) {
                refuse(member, ForeignConstraints.onAndIn(member, member.asType()));
            }
        }
        for (TypeElement inherited : interfacesOf(record, new LinkedHashSet<>())) {
            refuseInherited(inherited, ForeignConstraints.on(inherited));
            for (ExecutableElement method : ElementFilter.methodsIn(inherited.getEnclosedElements())) {
                refuseInherited(method, ForeignConstraints.onAndIn(method, method.getReturnType()));
                for (VariableElement parameter : method.getParameters()) {
                    refuseInherited(parameter, ForeignConstraints.onAndIn(parameter, parameter.asType()));
                }
            }
        }
    }

    private void read(ExecutableElement method, MethodReader methods, Target whole) {
        List<AnnotationMirror> onMethod = ForeignConstraints.onAndIn(method, method.getReturnType());
        for (AnnotationMirror mirror : method.getParameters().isEmpty() ? uncopied(onMethod, method) : onMethod) {
            Place place = Place.of(method).at(mirror);
            if (Mirrors.nameOf(mirror).equals(JakartaCatalogue.ASSERT_TRUE) && isBooleanGetter(method)) {
                ruleReader.attempt(place, () -> {
                    RuleOptions options = JakartaOptions.of(new AnnotationUse(mirror));
                    ruleReader.add(new DeclaredRule(new CheckRule(methods.read(method)), options), place, whole);
                });
            } else {
                refuse(method, List.of(mirror));
            }
        }
        for (VariableElement parameter : method.getParameters()) {
            List<AnnotationMirror> found = ForeignConstraints.onAndIn(parameter, parameter.asType());
            refuse(parameter, method.getKind() == ElementKind.CONSTRUCTOR ? uncopied(found, parameter) : found);
        }
    }

    private static boolean isBooleanGetter(ExecutableElement method) {
        return method.getSimpleName().toString().matches("(is|has|get).+")
                && method.getParameters().isEmpty()
                && method.getReturnType().getKind() == TypeKind.BOOLEAN
                && !method.getModifiers().contains(Modifier.STATIC);
    }

    /** The compiler copies a component's annotations to its accessor and to the constructor's parameter. */
    private List<AnnotationMirror> uncopied(List<AnnotationMirror> mirrors, Element named) {
        VariableElement field = fields.get(named.getSimpleName().toString());
        return field == null
                ? mirrors
                : Mirrors.without(mirrors, ForeignConstraints.onAndIn(field, ComponentReader.typeOf(field)));
    }

    private void refuse(Element element, List<AnnotationMirror> mirrors) {
        for (AnnotationMirror mirror : mirrors) {
            errors.addAbout(
                    Place.of(element).at(mirror),
                    Objects.requireNonNullElse(ForeignConstraints.whyUnknown(mirror), MISPLACED));
        }
    }

    private void refuseInherited(Element element, List<AnnotationMirror> mirrors) {
        for (AnnotationMirror mirror : mirrors) {
            Place place = Place.of(element).at(mirror);
            errors.add(
                    Place.of(record),
                    "the " + place.annotationName() + " on " + place.subject()
                            + " is inherited, and would never run; declare it in the record");
        }
    }

    private static Set<TypeElement> interfacesOf(TypeElement type, Set<TypeElement> found) {
        for (TypeMirror implemented : type.getInterfaces()) {
            if (implemented instanceof DeclaredType declared
                    && declared.asElement() instanceof TypeElement element
                    && found.add(element)) {
                interfacesOf(element, found);
            }
        }
        return found;
    }
}
