package dev.rowpact.processor.model;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Where an error belongs. Eclipse's compiler gives no line inside a record, so every message names its subject too. */
public record Place(
        String subject, Element element, @Nullable AnnotationMirror annotation) {
    public static Place of(Element element) {
        if (element instanceof QualifiedNameable named && !(element instanceof TypeElement)) {
            return new Place(named.getQualifiedName().toString(), element, null);
        }
        String subject = element.getSimpleName().toString();
        for (Element inner = element; !(inner instanceof TypeElement) && inner.getEnclosingElement() != null; ) {
            inner = inner.getEnclosingElement();
            subject = inner.getKind() == ElementKind.CONSTRUCTOR ? subject : inner.getSimpleName() + "." + subject;
        }
        return new Place(subject, element, null);
    }

    public Place at(AnnotationMirror mirror) {
        return new Place(subject, element, mirror);
    }

    /** The annotation as a message names it, such as {@code @Between}. */
    public String annotationName() {
        return annotation == null
                ? "it"
                : "@" + annotation.getAnnotationType().asElement().getSimpleName();
    }
}
