package dev.rowpact.processor.read;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.rowpact.Accumulator;
import dev.rowpact.ValueCheck;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.processor.model.UsersClass;
import dev.rowpact.spi.rules.UsersTableRule;
import dev.rowpact.spi.rules.UsersValueRule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads an annotation whose rule is a user's class, and checks the class against the annotation and its column. */
final class UsersRules {
    private final Types types;
    private final TypeElement record;

    UsersRules(ProcessingEnvironment environment, TypeElement record) {
        this.types = environment.getTypeUtils();
        this.record = record;
    }

    RuleDefinition read(AnnotationUse use, AnnotationUse checkedBy, Target target) throws DefinitionException {
        TypeMirror type = checkedBy.typeValue("value");
        TypeMirror checked = firstArgument(type, ValueCheck.class);
        TypeMirror accumulated = firstArgument(type, Accumulator.class);
        TypeMirror taken = checked != null ? checked : accumulated;
        if (taken == null
                || !(types.asElement(type) instanceof TypeElement element)
                || !element.getTypeParameters().isEmpty()
                || element.getModifiers().contains(Modifier.ABSTRACT)) {
            throw new DefinitionException(
                    "is checked by " + TypeReader.nameOf(type)
                            + ", which must be a concrete class without type parameters that implements ValueCheck or Accumulator");
        }
        TypeMirror boxed = TypeReader.boxed(target.type, types);
        if (!types.isAssignable(boxed, taken)) {
            throw new DefinitionException(
                    "does not fit " + TypeReader.nameOf(target.type) + "; it is for " + TypeReader.nameOf(taken));
        }
        List<ExecutableElement> own = use.ownElements();
        if (ElementFilter.constructorsIn(element.getEnclosedElements()).stream()
                .noneMatch(constructor -> takes(constructor, own))) {
            throw new DefinitionException("needs " + element.getSimpleName() + " to have a constructor ("
                    + own.stream()
                            .map(one -> TypeReader.nameOf(one.getReturnType()) + " " + one.getSimpleName())
                            .collect(joining(", "))
                    + ") that generated code can reach");
        }
        List<String> settings = new ArrayList<>();
        List<CodeBlock> arguments = new ArrayList<>();
        for (ExecutableElement one : own) {
            Object value = use.value(one.getSimpleName().toString());
            settings.addAll(List.of(one.getSimpleName().toString(), shown(value)));
            arguments.add(code(value, one.getReturnType()));
        }
        CodeBlock creation = CodeBlock.of("new $T($L)", element, CodeBlock.join(arguments, ", "));
        String name = Names.kebab(use.simpleName());
        return checked != null
                ? new UsersValueRule(name, settings, new UsersClass(creation))
                : new UsersTableRule(name, settings, new UsersClass(CodeBlock.of("() -> $L", creation)));
    }

    /** A class file may not keep its parameters' names, so they count only where they show two to be swapped. */
    private boolean takes(ExecutableElement constructor, List<ExecutableElement> elements) {
        List<? extends VariableElement> parameters = constructor.getParameters();
        List<String> names =
                elements.stream().map(one -> one.getSimpleName().toString()).toList();
        return Visibility.isVisible(constructor, record)
                && parameters.size() == elements.size()
                && IntStream.range(0, elements.size()).allMatch(i -> {
                    int named = names.indexOf(parameters.get(i).getSimpleName().toString());
                    return (named < 0 || named == i)
                            && types.isSameType(
                                    types.erasure(elements.get(i).getReturnType()),
                                    types.erasure(parameters.get(i).asType()));
                });
    }

    private @Nullable TypeMirror firstArgument(TypeMirror type, Class<?> wanted) {
        DeclaredType found = TypeParts.as(wanted.getName(), type, types);
        return found == null || found.getTypeArguments().isEmpty()
                ? null
                : found.getTypeArguments().get(0);
    }

    private static String shown(Object value) {
        if (value instanceof List<?> items) {
            return items.stream()
                    .map(item -> shown(((AnnotationValue) item).getValue()))
                    .collect(joining(", "));
        }
        return value instanceof Double number ? Decimals.written(number) : value.toString();
    }

    private CodeBlock code(Object value, TypeMirror type) throws DefinitionException {
        if (type instanceof ArrayType array) {
            List<CodeBlock> items = new ArrayList<>();
            for (Object item : value instanceof List<?> list
                    ? list.stream()
                            .map(one -> ((AnnotationValue) one).getValue())
                            .toList()
                    : List.of(value)) {
                items.add(code(item, array.getComponentType()));
            }
            return CodeBlock.of("new $T {$L}", types.erasure(type), CodeBlock.join(items, ", "));
        }
        if (value instanceof AnnotationMirror) {
            throw new DefinitionException("has an annotation as an element, which cannot be passed to its class");
        }
        if (value instanceof VariableElement constant) {
            return CodeBlock.of("$T.$L", type, constant.getSimpleName());
        }
        if (value instanceof TypeMirror named) {
            return CodeBlock.of("$T.class", types.erasure(named));
        }
        if (type.getKind() == TypeKind.DOUBLE || type.getKind() == TypeKind.FLOAT) {
            // Spelt as text, since NaN and the infinities have no literals.
            return CodeBlock.of("$T.valueOf($S)", TypeName.get(type).box(), value);
        }
        return value instanceof String text
                ? CodeBlock.of("$S", text)
                : value instanceof Boolean
                        ? CodeBlock.of("$L", value)
                        : CodeBlock.of(
                                "($T) $LL",
                                type,
                                value instanceof Character character ? (Object) (int) character : value);
    }
}
