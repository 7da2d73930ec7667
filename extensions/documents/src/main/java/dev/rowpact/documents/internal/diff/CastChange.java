package dev.rowpact.documents.internal.diff;

import dev.rowpact.documents.internal.diff.TypeChange.Kept;
import dev.rowpact.documents.internal.frictionless.casts.FieldCast;
import dev.rowpact.documents.internal.frictionless.casts.FieldType;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.spelling.Cast;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.Unreadable;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What becomes of a column's values where either side reads them as another standard says. */
record CastChange(Proof proof, Values values, BoundColumn to) {
    private static final Set<FieldType> ALSO_NESTED = EnumSet.of(FieldType.ANY, FieldType.GEOPOINT);
    private static final List<String> USUAL_WORDS =
            List.of("true", "True", "TRUE", "1", "false", "False", "FALSE", "0");

    static @Nullable Cast of(BoundColumn column) {
        return column.spec().reading().cast();
    }

    TypeChange find() {
        BoundColumn from = values.column;
        if (of(from) instanceof FieldCast one && keepsValues(one)) {
            return TypeChange.ofTypes(proof, values, to);
        }
        if (!(of(from) instanceof FieldCast)
                && Objects.equals(of(from), of(to))
                && NullCells.of(from).equals(NullCells.of(to))) {
            return TypeChange.ofTypes(proof, values, to);
        }
        boolean takesAll = of(to) instanceof FieldCast cast
                ? cast.type() == FieldType.ANY
                : of(to) == null
                        && to.type() instanceof TextType
                        && proof.isLenient()
                        && of(from) instanceof FieldCast one
                        && !one.givesJson()
                        && !ALSO_NESTED.contains(one.type());
        return new TypeChange(
                Kept.NOTHING,
                takesAll ? null : "cells that pass as " + shown(from) + " may not be readable as " + shown(to));
    }

    static String shown(BoundColumn column) {
        return String.valueOf(
                Objects.requireNonNullElse(of(column), column.type().name()));
    }

    /** Missing values are compared as null tokens are. */
    private boolean keepsValues(FieldCast one) {
        if (of(to) == null) {
            boolean isPlain = to.format() == null && one.descriptor().size() == 1 && proof.isLenient();
            return isPlain
                    && (one.type() == FieldType.INTEGER
                            || (one.type() == FieldType.BOOLEAN && to.type() instanceof BooleanType));
        }
        if (!(of(to) instanceof FieldCast other) || one.keepsPadding() != other.keepsPadding()) {
            return false;
        }
        if (one.type() == FieldType.BOOLEAN && other.type() == FieldType.BOOLEAN) {
            return words(one)
                    .allMatch(word -> parse(one, word) == null || Objects.equals(parse(one, word), parse(other, word)));
        }
        Map<String, Object> widened = new HashMap<>(one.descriptor());
        widened.put(
                "type",
                one.type() == FieldType.INTEGER
                        ? FieldType.NUMBER.word()
                        : one.type().word());
        return one.descriptor().equals(other.descriptor())
                || widened.equals(other.descriptor())
                || (one.type() == FieldType.STRING
                        && other.descriptor().size() == 1
                        && (other.type() == FieldType.STRING || other.type() == FieldType.ANY));
    }

    private static Stream<String> words(FieldCast cast) {
        return Stream.concat(
                USUAL_WORDS.stream(),
                cast.descriptor().values().stream()
                        .flatMap(setting -> setting instanceof List<?> words
                                ? words.stream().map(String::valueOf)
                                : Stream.of()));
    }

    static @Nullable Object parse(Cast cast, String text) {
        try {
            return cast.parse(text);
        } catch (Unreadable e) {
            return null;
        }
    }
}
