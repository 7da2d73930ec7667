package dev.rowpact.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.internal.keys.References;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.processor.check.ContractChecks;
import dev.rowpact.processor.model.Component;
import dev.rowpact.processor.model.ContractModel;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import dev.rowpact.processor.write.GeneratedNames;
import dev.rowpact.spi.Content;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Finds the records in one parameter or result, and refuses a type that keeps them out of reach. */
final class ContentReader {
    private static final String TABLE = "dev.rowpact.table.Table";
    private static final String REFERENCES = "dev.rowpact.annotations.References";
    // These name a record's type, and give no record.
    private static final Pattern HOLDS_NONE = Pattern.compile(
            "java\\.lang\\.Class|java\\.util\\.Comparator"
                    + "|java\\.util\\.function\\.(\\w*Predicate|\\w*Consumer|To\\w+Function)|dev\\.rowpact\\.(Contract|\\w*Column)");

    private final ProcessingEnvironment environment;
    private final Types types;
    private final Errors errors;
    private final Set<String> unchecked;
    private final Place place;
    private final Set<Element> entered = new HashSet<>();
    private final Set<TypeElement> searched = new HashSet<>();
    private boolean holdsSensitive;

    ContentReader(ProcessingEnvironment environment, Errors errors, Set<String> unchecked, Place place) {
        this.environment = environment;
        this.types = environment.getTypeUtils();
        this.errors = errors;
        this.unchecked = unchecked;
        this.place = place;
    }

    /** Whether a record that was found has a sensitive column, which a check's own message might quote. */
    boolean holdsSensitive() {
        return holdsSensitive;
    }

    /** The contract of a stream's records, or null for any other type. */
    @Nullable
    ClassName streamed(TypeMirror type) {
        TypeElement record = TypeReader.nameOf(type).equals(Stream.class.getName())
                ? recordOf(argument((DeclaredType) type, 0))
                : null;
        if (record == null) {
            return null;
        }
        for (BoundRule rule : rulesOf(record)) {
            if (rule.judge() instanceof SpanningJudge spanning && spanning.needsSurvey()) {
                errors.add(
                        place,
                        record.getSimpleName() + "'s rule " + rule.info().id()
                                + " can judge a row only by the whole table, so a stream cannot be checked lazily; use a List");
            }
        }
        return contractOf(record);
    }

    /** The code that makes a {@link Content}, or null if the type holds no record. */
    @Nullable
    CodeBlock read(@Nullable TypeMirror type) {
        if (type == null) {
            return null;
        }
        return switch (type.getKind()) {
            case ARRAY -> elements(((ArrayType) type).getComponentType());
            case WILDCARD -> read(((WildcardType) type).getExtendsBound());
            case INTERSECTION ->
                ((IntersectionType) type)
                        .getBounds().stream()
                                .map(this::read)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(null);
            case TYPEVAR -> once(((TypeVariable) type).asElement(), () -> read(((TypeVariable) type).getUpperBound()));
            case DECLARED ->
                ((DeclaredType) type).getTypeArguments().isEmpty()
                        ? once(types.asElement(type), () -> declared((DeclaredType) type))
                        : declared((DeclaredType) type);
            default -> null;
        };
    }

    /** A type may be its own bound, or a collection of itself. */
    private @Nullable CodeBlock once(Element type, Supplier<@Nullable CodeBlock> reader) {
        if (!entered.add(type)) {
            return null;
        }
        CodeBlock content = reader.get();
        entered.remove(type);
        return content;
    }

    private @Nullable CodeBlock declared(DeclaredType type) {
        TypeElement record = recordOf(type);
        String name = TypeReader.nameOf(type);
        if (record != null) {
            return CodeBlock.of("$T.record($T.INSTANCE)", Content.class, contractOf(record));
        }
        if (name.equals(TABLE)) {
            TypeParts.of(type).forEach(this::recordOf);
            ClassName table = ClassName.get((TypeElement) type.asElement());
            return CodeBlock.of("$T.<$T<?>>table($T::validate)", Content.class, table, table);
        }
        if (name.equals(Optional.class.getName())) {
            return around("optional", read(argument(type, 0)));
        }
        DeclaredType collection = TypeParts.as(Collection.class.getName(), type, types);
        if (collection != null) {
            return elements(argument(collection, 0));
        }
        DeclaredType map = TypeParts.as(Map.class.getName(), type, types);
        if (map != null) {
            CodeBlock keys = around("keys", elements(argument(map, 0)));
            CodeBlock values = around("values", elements(argument(map, 1)));
            return keys == null ? values : values == null ? keys : CodeBlock.of("$L.and($L)", keys, values);
        }
        if (!unchecked.contains(name) && permitsRecord(type)) {
            String sealed = TypeParts.simpleName(type);
            errors.add(
                    place,
                    "the records that " + sealed + " permits cannot be checked; use their own types,"
                            + " or let them pass with @Validated(unchecked = " + sealed + ".class)");
        } else if (!unchecked.contains(name)
                && !HOLDS_NONE.matcher(name).matches()
                && type.getTypeArguments().stream().anyMatch(argument -> read(argument) != null)) {
            String holder = TypeParts.simpleName(type);
            errors.add(
                    place,
                    "the records in this " + holder
                            + " cannot be checked; use a collection, array, map, Optional or Table,"
                            + " or a Stream of records as the whole value, or let them pass with @Validated(unchecked = "
                            + holder + ".class)");
        }
        return null;
    }

    private boolean permitsRecord(TypeMirror type) {
        return types.asElement(type) instanceof TypeElement element
                && element.getModifiers().contains(Modifier.SEALED)
                && element.getPermittedSubclasses().stream()
                        .anyMatch(below -> recordOf(below) != null || permitsRecord(below));
    }

    private @Nullable CodeBlock elements(@Nullable TypeMirror element) {
        TypeElement record = recordOf(element);
        if (record == null) {
            return around("each", read(element));
        }
        for (BoundRule rule : unchecked.contains(REFERENCES) ? List.<BoundRule>of() : rulesOf(record)) {
            if (rule.judge() instanceof References reference
                    && !record.getQualifiedName().contentEquals(reference.record())) {
                errors.add(
                        place,
                        record.getSimpleName() + "'s rule " + rule.info().id()
                                + " needs another table, which a call does not"
                                + " have; let it pass with @Validated(unchecked = References.class)");
            }
        }
        return CodeBlock.of("$T.rows($T.INSTANCE)", Content.class, contractOf(record));
    }

    private @Nullable TypeElement recordOf(@Nullable TypeMirror type) {
        if (type != null && type.getKind() == TypeKind.WILDCARD) {
            return recordOf(((WildcardType) type).getExtendsBound());
        }
        if (type != null && type.getKind() == TypeKind.TYPEVAR) {
            return recordOf(((TypeVariable) type).getUpperBound());
        }
        if (type == null
                || type.getKind() != TypeKind.DECLARED
                || Mirrors.find(types.asElement(type), DataContract.class) == null) {
            return null;
        }
        TypeElement record = (TypeElement) types.asElement(type);
        ContractModel model = searched.add(record) ? modelOf(record) : null;
        if (model != null) {
            model.components().stream().flatMap(Component::withElements).forEach(component -> {
                holdsSensitive |= component.spec().reading().sensitive();
                recordOf(component.type().value());
            });
        }
        return record;
    }

    /** The record's own errors are reported when it is compiled. */
    private @Nullable ContractModel modelOf(TypeElement record) {
        return new RecordReader(environment, new Errors()).read(record);
    }

    private List<BoundRule> rulesOf(TypeElement record) {
        ContractModel model = modelOf(record);
        return model == null
                ? List.of()
                : ContractChecks.check(model, environment, new Errors()).rules();
    }

    private static ClassName contractOf(TypeElement record) {
        return GeneratedNames.contractOf(ClassName.get(record));
    }

    private static @Nullable TypeMirror argument(DeclaredType type, int position) {
        return type.getTypeArguments().isEmpty()
                ? null
                : type.getTypeArguments().get(position);
    }

    private static @Nullable CodeBlock around(String factory, @Nullable CodeBlock inner) {
        return inner == null ? null : CodeBlock.of("$T.$L($L)", Content.class, factory, inner);
    }
}
