package dev.rowpact.processor.read;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.rowpact.annotations.Check;
import dev.rowpact.annotations.Sensitive;
import dev.rowpact.annotations.Validated;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.processor.model.Component;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import dev.rowpact.processor.model.WrapperModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads one {@code @Validated} interface. It goes on after an error, so that the build reports all of them. */
public final class InterfaceReader {
    private final ProcessingEnvironment environment;
    private final Errors errors;
    private final TypeElement type;
    private final RuleReader ruleReader;
    private final InterfaceChecks checks;
    private final Set<String> unchecked = new HashSet<>();
    private final List<ExecutableElement> statics = new ArrayList<>();

    public InterfaceReader(ProcessingEnvironment environment, Errors errors, TypeElement type) {
        this.environment = environment;
        this.errors = errors;
        this.type = type;
        this.ruleReader = new RuleReader(environment, errors, type);
        this.checks = new InterfaceChecks(environment.getTypeUtils(), errors);
    }

    /** The model, or null if there can be no wrapper. The test says whether a type is being compiled from its source. */
    public @Nullable WrapperModel read(Predicate<TypeElement> isSource) {
        AnnotationMirror marker = requireNonNull(Mirrors.find(type, Validated.class));
        Set<TypeElement> hierarchy = InterfaceMethods.hierarchy(type);
        ruleReader.attempt(Place.of(type).at(marker), () -> {
            requireFit(hierarchy, isSource);
            new AnnotationUse(marker).typeValues("unchecked").forEach(one -> unchecked.add(TypeReader.nameOf(one)));
        });
        hierarchy.forEach(one -> one.getInterfaces().forEach(above -> requireResolved(above, Place.of(type))));
        if (!errors.isEmpty()) {
            return null;
        }
        hierarchy.forEach(one -> ruleReader.refuseForeign(one, Place.of(one)));
        List<InterfaceMethods.Member> members = InterfaceMethods.of(type, environment.getTypeUtils());
        for (ExecutableElement method : InterfaceMethods.declaredIn(hierarchy)) {
            if (method.getModifiers().contains(Modifier.STATIC)
                    && !method.getParameters().isEmpty()) {
                statics.add(method);
            }
            AnnotationMirror check = Mirrors.find(method, Check.class);
            if (check != null) {
                ruleReader.attempt(
                        Place.of(method).at(check), () -> checks.read(method, new AnnotationUse(check), members));
            }
        }
        return new WrapperModel(type, members.stream().map(this::read).toList());
    }

    private void requireFit(Set<TypeElement> hierarchy, Predicate<TypeElement> isSource) throws DefinitionException {
        if (type.getKind() != ElementKind.INTERFACE) {
            throw new DefinitionException("is for interfaces, and this is not one");
        }
        if (type.getModifiers().contains(Modifier.SEALED) || !Visibility.isVisible(type, type)) {
            throw new DefinitionException(
                    "does not work on a sealed or private interface, which a wrapper could not implement");
        }
        for (TypeElement above : hierarchy) {
            if (!isSource.test(above) && hasRules(above)) {
                throw new DefinitionException(
                        "cannot inherit the rules of " + above.getQualifiedName() + ", which is already compiled:"
                                + " a class file does not show parameter names or constraints on type arguments; compile both together");
            }
        }
    }

    private static boolean hasRules(TypeElement type) {
        return !Mirrors.ours(type).isEmpty()
                || InterfaceMethods.declaredIn(List.of(type)).stream()
                        .flatMap(method -> Stream.<Element>concat(Stream.of(method), method.getParameters().stream()))
                        .anyMatch(element -> !Mirrors.ours(element).isEmpty());
    }

    private WrapperModel.Method read(InterfaceMethods.Member member) {
        RowReader arguments = new RowReader(environment, errors, type, statics);
        RowReader returned = new RowReader(environment, errors, type, statics);
        List<WrapperModel.Value> parameters = new ArrayList<>();
        List<String> names = InterfaceChecks.namesOf(member.element());
        for (int i = 0; i < names.size(); i++) {
            int position = i;
            TypeMirror parameter = member.type().getParameterTypes().get(i);
            List<? extends Element> declarations = member.declarations().stream()
                    .map(method -> method.getParameters().get(position))
                    .toList();
            Read read = value(names.get(i), parameter, declarations, arguments);
            parameters.add(read.value());
            if (!names.get(i).equals(WrapperModel.RESULT)) {
                returned.add(
                        names.get(i),
                        new Written(parameter, List.of(), List.of()),
                        Place.of(declarations.get(0)),
                        read.hidden());
            }
        }
        TypeMirror resultType = member.type().getReturnType();
        WrapperModel.Value result = null;
        if (resultType.getKind() != TypeKind.VOID) {
            result = value(WrapperModel.RESULT, resultType, member.declarations(), returned)
                    .value();
        } else {
            member.declarations().forEach(method -> ruleReader.refuseForeign(method, Place.of(method)));
            Written.of(resultType, member.declarations())
                    .mirrors()
                    .forEach(mirror -> errors.addAbout(
                            Place.of(member.element()).at(mirror), "would never run, since the method has no result"));
        }
        List<TypeMirror> thrown = InterfaceMethods.thrownBy(member, type, environment.getTypeUtils());
        member.type().getThrownTypes().forEach(one -> requireResolved(one, Place.of(member.element())));
        return new WrapperModel.Method(
                member.element(),
                member.type(),
                thrown,
                parameters,
                result,
                arguments.finish(member.name(), checks.of(member, false)),
                returned.finish(member.name(), checks.of(member, true)));
    }

    /** A value is hidden from checks' messages also when only a part of it is sensitive. */
    private record Read(WrapperModel.Value value, boolean hidden) {}

    private Read value(String name, TypeMirror valueType, List<? extends Element> declarations, RowReader row) {
        Place place = Place.of(declarations.get(0));
        requireResolved(valueType, place);
        declarations.forEach(declaration -> ruleReader.refuseForeign(declaration, Place.of(declaration)));
        Written written = Written.of(valueType, declarations);
        written.declared().stream().flatMap(TypeParts::of).forEach(part -> ruleReader.refuseForeign(part, place));
        ContentReader contents = new ContentReader(environment, errors, unchecked, place);
        ClassName streamed = contents.streamed(valueType);
        CodeBlock content = streamed == null ? contents.read(valueType) : null;
        Component column = row.add(name, written, place, contents.holdsSensitive());
        boolean marked = column.withElements()
                .anyMatch(part -> part.readingPlaces().containsKey(Sensitive.class.getSimpleName()));
        return new Read(new WrapperModel.Value(name, marked, content, streamed), marked || contents.holdsSensitive());
    }

    private void requireResolved(TypeMirror used, Place place) {
        TypeParts.of(used)
                .filter(part -> part.getKind() == TypeKind.ERROR)
                .forEach(part ->
                        errors.addUnresolved(place, "the type " + TypeReader.nameOf(part) + " cannot be found"));
    }
}
