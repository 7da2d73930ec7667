package dev.rowpact.processor.read;

import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.CheckRule;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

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
        this.fields = BackingFields.of(record);
    }

    void read(MethodReader methods, Target whole) {
        for (Element member : record.getEnclosedElements()) {
            if (member instanceof ExecutableElement method) {
                read(method, methods, whole);
            } else if (member.getKind().isField() && !fields.containsValue(member)) {
                refuse(member, ForeignConstraints.onAndIn(member, member.asType()));
            }
        }
    }

    private void read(ExecutableElement method, MethodReader methods, Target whole) {
        for (AnnotationMirror mirror : BackingFields.ownOfResult(method, fields, ForeignConstraints::on)) {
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
            refuse(parameter, BackingFields.ownOfParameter(method, parameter, fields, ForeignConstraints::on));
        }
    }

    private static boolean isBooleanGetter(ExecutableElement method) {
        return method.getSimpleName().toString().matches("(is|has|get).+")
                && method.getParameters().isEmpty()
                && method.getReturnType().getKind() == TypeKind.BOOLEAN
                && !method.getModifiers().contains(Modifier.STATIC);
    }

    private void refuse(Element element, List<AnnotationMirror> mirrors) {
        for (AnnotationMirror mirror : mirrors) {
            errors.addAbout(
                    Place.of(element).at(mirror),
                    Objects.requireNonNullElse(ForeignConstraints.whyUnknown(mirror), MISPLACED));
        }
    }
}
