package dev.rowpact.processor.read;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;

/** What generated code, which lies in the record's package, can reach. */
public final class Visibility {
    private Visibility() {}

    static boolean isVisible(Element element, TypeElement record) {
        boolean samePackage = packageOf(element)
                .getQualifiedName()
                .contentEquals(packageOf(record).getQualifiedName());
        return samePackage
                ? nesting(element).noneMatch(outer -> outer.getModifiers().contains(Modifier.PRIVATE))
                : isPublic(element);
    }

    public static boolean isPublic(Element element) {
        return nesting(element).allMatch(outer -> outer.getModifiers().contains(Modifier.PUBLIC));
    }

    private static Stream<Element> nesting(Element element) {
        return Stream.iterate(element, outer -> outer.getKind() != ElementKind.PACKAGE, Element::getEnclosingElement);
    }

    private static PackageElement packageOf(Element element) {
        return element.getKind() == ElementKind.PACKAGE
                ? (PackageElement) element
                : packageOf(requireNonNull(element.getEnclosingElement()));
    }
}
