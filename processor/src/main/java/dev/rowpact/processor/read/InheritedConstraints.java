package dev.rowpact.processor.read;

import dev.rowpact.annotations.Validated;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Refuses the constraints on a record's interfaces, which its contract does not read. */
final class InheritedConstraints {
    private final Errors errors;
    private final TypeElement record;
    private final Map<String, VariableElement> fields;

    InheritedConstraints(Errors errors, TypeElement record) {
        this.errors = errors;
        this.record = record;
        this.fields = BackingFields.of(record);
    }

    void refuse() {
        InterfaceMethods.hierarchy(record).stream().skip(1).forEach(above -> {
            refuseAll(above, ForeignConstraints::on);
            if (Mirrors.find(above, Validated.class) == null) {
                refuseAll(above, Mirrors::ours);
            } else {
                refuseOnAccessors(above);
            }
        });
    }

    private void refuseAll(TypeElement above, Mirrors.Finder finder) {
        report(above, finder.on(above));
        for (ExecutableElement method : ElementFilter.methodsIn(above.getEnclosedElements())) {
            report(method, Mirrors.onAndIn(method, method.getReturnType(), finder));
            for (VariableElement parameter : method.getParameters()) {
                report(parameter, Mirrors.onAndIn(parameter, parameter.asType(), finder));
            }
        }
    }

    /** A checked interface's rules are its wrapper's, but on an accessor they look like rules of the column. */
    private void refuseOnAccessors(TypeElement checked) {
        for (ExecutableElement method : ElementFilter.methodsIn(checked.getEnclosedElements())) {
            if (method.getParameters().isEmpty()
                    && fields.containsKey(method.getSimpleName().toString())) {
                report(method, BackingFields.ownOfResult(method, fields, Mirrors::ours));
            }
        }
    }

    private void report(Element element, List<AnnotationMirror> mirrors) {
        for (AnnotationMirror mirror : mirrors) {
            Place place = Place.of(element).at(mirror);
            errors.add(
                    Place.of(record),
                    "the " + place.annotationName() + " on " + place.subject()
                            + " is inherited, and would never run; declare it in the record");
        }
    }
}
