package dev.rowpact.compatibility;

import com.sun.source.util.JavacTask;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.ToolProvider;

/** What a program can rely on in some packages, as the compiler sees them. A compatible change only adds lines. */
final class ApiFacts {
    private final Elements elements;
    private final Types types;
    private final Set<String> facts = new TreeSet<>();

    private ApiFacts(String classpath) {
        JavacTask javac = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, List.of("-proc:none", "-cp", classpath), null, null);
        this.elements = javac.getElements();
        this.types = javac.getTypes();
    }

    static Set<String> of(String classpath, Collection<String> packages) {
        ApiFacts api = new ApiFacts(classpath);
        packages.forEach(name ->
                api.elements.getPackageElement(name).getEnclosedElements().forEach(api::addType));
        return api.facts;
    }

    private void addType(Element element) {
        if (!(element instanceof TypeElement type) || !isVisible(type)) {
            return;
        }
        // Sealed types, and those without a visible constructor, cannot be extended from outside.
        boolean isOpen = !type.getModifiers().contains(Modifier.FINAL)
                && !type.getModifiers().contains(Modifier.SEALED)
                && (type.getKind().isInterface()
                        || type.getEnclosedElements().stream()
                                .anyMatch(member -> member.getKind() == ElementKind.CONSTRUCTOR && isVisible(member)));
        add(type, "is " + type.getKind().name().toLowerCase(Locale.ROOT) + parameters(type));
        addSupertypes(type, type.asType());
        for (Annotated meta : List.of(
                new Annotated(java.lang.annotation.Target.class),
                new Annotated(java.lang.annotation.Retention.class),
                new Annotated(java.lang.annotation.Repeatable.class))) {
            meta.valuesOn(type).forEach(value -> add(type, "has " + value));
        }
        Set<String> demanded = new TreeSet<>();
        for (Element member : elements.getAllMembers(type)) {
            boolean isOurs = !member.getEnclosingElement().toString().startsWith("java.");
            if (member instanceof TypeElement) {
                addType(member.getEnclosingElement().equals(type) ? member : null);
            } else if (isVisible(member) && isOurs) {
                addMember(type, member, isOpen);
            }
            if (member instanceof ExecutableElement method
                    && isOurs
                    && method.getModifiers().contains(Modifier.ABSTRACT)
                    && method.getDefaultValue() == null) {
                demanded.add(
                        method.getSimpleName() + "/" + method.getParameters().size());
            }
        }
        if (isOpen) {
            add(type, "can be implemented with " + demanded);
        }
    }

    private record Annotated(Class<?> meta) {
        Stream<String> valuesOn(TypeElement type) {
            return type.getAnnotationMirrors().stream()
                    .filter(mirror -> mirror.getAnnotationType().toString().equals(meta.getName()))
                    .flatMap(mirror -> mirror.getElementValues().values().stream())
                    .flatMap(value -> value.getValue() instanceof List<?> items ? items.stream() : Stream.of(value))
                    .map(value -> "@" + meta.getSimpleName() + " "
                            + value.toString().replaceFirst("^java\\.lang\\.annotation\\.\\w+\\.", ""));
        }
    }

    private void addSupertypes(TypeElement type, TypeMirror below) {
        for (TypeMirror above : types.directSupertypes(below)) {
            Element declared = types.asElement(above);
            if (isVisible(declared)
                    && !declared.toString().matches("java\\.lang\\.(Object|constant\\..*|annotation\\..*)")) {
                add(type, "is a " + above);
            }
            // What the JDK's types extend changes with the JDK.
            if (!declared.toString().startsWith("java.")) {
                addSupertypes(type, above);
            }
        }
    }

    private void addMember(TypeElement type, Element member, boolean isOpen) {
        String modifiers = (member.getModifiers().contains(Modifier.PUBLIC) ? "" : "protected ")
                + (member.getModifiers().contains(Modifier.STATIC) ? "static " : "");
        if (member instanceof VariableElement field) {
            add(
                    type,
                    modifiers + field.asType() + " " + field
                            + (field.getConstantValue() == null ? "" : " = " + field.getConstantValue()));
        } else if (member instanceof ExecutableElement method) {
            String name = method.getKind() == ElementKind.CONSTRUCTOR
                    ? "new"
                    : method.getReturnType() + " " + method.getSimpleName();
            String signature = modifiers
                    + (parameters(method) + " ").stripLeading()
                    + name
                    + method.getParameters().stream()
                            .map(parameter -> parameter.asType().toString())
                            .collect(Collectors.joining(", ", "(", ")"));
            add(
                    type,
                    signature
                            + (method.getThrownTypes().isEmpty() ? "" : " throws " + method.getThrownTypes())
                            + (method.getDefaultValue() == null
                                    ? ""
                                    : " default "
                                            + plain(method.getDefaultValue().getValue())));
            if (isOpen
                    && !type.getKind().isInterface()
                    && method.getKind() == ElementKind.METHOD
                    && Collections.disjoint(method.getModifiers(), Set.of(Modifier.FINAL, Modifier.STATIC))) {
                add(type, "lets a subclass override " + signature);
            }
        }
    }

    private static String plain(Object value) {
        return value instanceof List<?> items
                ? items.toString()
                : value instanceof String text ? '"' + text + '"' : value.toString();
    }

    /** Without annotations on types and the names of usual packages, which differ among compilers or only add noise. */
    private void add(TypeElement type, String fact) {
        facts.add(type.getQualifiedName() + ": "
                + fact.replaceAll("@org\\.jspecify\\.annotations\\.\\w+ ?", "")
                        .replace("...", "[]")
                        .replaceAll("\\b(java\\.lang|java\\.util|dev\\.rowpact)\\.(?=[A-Z])", ""));
    }

    private static String parameters(Parameterizable generic) {
        return generic.getTypeParameters().isEmpty()
                ? ""
                : generic.getTypeParameters().stream()
                        .map(parameter -> parameter + " extends " + parameter.getBounds())
                        .collect(Collectors.joining(", ", "<", ">"))
                        .replaceAll(" extends (@\\S+ )?java\\.lang\\.(@\\S+ )?Object(?=[,>])", "");
    }

    private static boolean isVisible(Element element) {
        return !Collections.disjoint(element.getModifiers(), Set.of(Modifier.PUBLIC, Modifier.PROTECTED));
    }
}
