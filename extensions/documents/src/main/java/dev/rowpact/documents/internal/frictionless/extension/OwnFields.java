package dev.rowpact.documents.internal.frictionless.extension;

import dev.rowpact.documents.internal.frictionless.casts.FieldType;
import dev.rowpact.documents.internal.rules.Strptime;
import dev.rowpact.internal.formats.DeclaredFormat;
import dev.rowpact.internal.formats.Formats;
import dev.rowpact.internal.formats.NumberPicture;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.read.CellReader;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.UuidType;
import dev.rowpact.internal.types.ValueType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The standard part of a field that has a Java type. Exporting writes it, and loading demands it. */
public final class OwnFields {
    /** The properties of a field that say how its values are spelt. */
    public static final List<String> SPELLING_KEYS = List.of(
            "type",
            "format",
            "decimalChar",
            "groupChar",
            "bareNumber",
            "trueValues",
            "falseValues",
            "delimiter",
            "itemType");

    private OwnFields() {}

    public static Map<String, Object> spelling(ValueType type, @Nullable String format) {
        Map<String, Object> field = new LinkedHashMap<>();
        field.put("type", standardType(type, format != null).word());
        DeclaredFormat declared = declared(type, format);
        if (declared instanceof NumberPicture picture) {
            addMarks(picture, field);
        } else if (declared != null && type instanceof BooleanType) {
            field.put("trueValues", List.of(declared.format(true)));
            field.put("falseValues", List.of(declared.format(false)));
        } else if (type instanceof TemporalType time
                && standardType(type, format != null).word().matches("date|time|datetime")) {
            if (format != null) {
                field.put("format", Objects.requireNonNullElse(Strptime.ofJavaPattern(format), "any"));
            } else if (time.kind() == TimeKind.OFFSET_TIME) {
                field.put("format", "%H:%M:%S%z");
            }
        } else if (type instanceof UuidType) {
            field.put("format", "uuid");
        }
        return field;
    }

    /** The cells that are null in a column with these tokens, or with the usual ones. */
    public static List<String> missingValues(ValueType type, @Nullable List<String> nullTokens) {
        Stream<String> usual = CellReader.USUAL_NULLS.stream()
                .filter(token -> !(type instanceof TextType)
                        && !(type instanceof EnumType constants
                                && constants.names().contains(token)));
        return Stream.concat(Stream.of(""), nullTokens != null ? nullTokens.stream() : usual)
                .distinct()
                .toList();
    }

    /** The tokens that missing values stand for, which are null if they are the usual ones. */
    public static @Nullable List<String> nullTokens(ValueType type, List<String> missingValues) {
        return Set.copyOf(missingValues).equals(Set.copyOf(missingValues(type, null)))
                ? null
                : missingValues.stream().filter(token -> !token.isEmpty()).toList();
    }

    private static FieldType standardType(ValueType type, boolean hasFormat) {
        if (type instanceof NumberType number) {
            return number.isWhole() ? FieldType.INTEGER : FieldType.NUMBER;
        }
        if (type instanceof NestedType nested) {
            return nested.kind() == NestedType.Kind.LIST || nested.kind() == NestedType.Kind.SET
                    ? FieldType.ARRAY
                    : FieldType.OBJECT;
        }
        if (!(type instanceof TemporalType time)) {
            return type instanceof BooleanType ? FieldType.BOOLEAN : FieldType.STRING;
        }
        return switch (time.kind()) {
            case DATE -> FieldType.DATE;
            case TIME, OFFSET_TIME -> FieldType.TIME;
            case DATE_TIME, OFFSET_DATE_TIME, ZONED_DATE_TIME, INSTANT -> FieldType.DATETIME;
            case YEAR -> hasFormat ? FieldType.STRING : FieldType.YEAR;
            case YEAR_MONTH -> hasFormat ? FieldType.STRING : FieldType.YEARMONTH;
            case DURATION, PERIOD -> FieldType.DURATION;
            case MONTH_DAY, ZONE, OFFSET -> FieldType.STRING;
        };
    }

    private static @Nullable DeclaredFormat declared(ValueType type, @Nullable String format) {
        try {
            return format == null ? null : Formats.parser(format, type, Decimals.MAX_DIGITS);
        } catch (DefinitionException leftToBinding) {
            return null;
        }
    }

    private static void addMarks(NumberPicture picture, Map<String, Object> field) {
        if (picture.marks().decimal() != '.' && !((NumberType) picture.type()).isWhole()) {
            field.put("decimalChar", String.valueOf(picture.marks().decimal()));
        }
        if (!picture.marks().grouping().isEmpty()) {
            field.put("groupChar", picture.marks().grouping().substring(0, 1));
        }
        if (!(picture.prefix() + picture.suffix()).isEmpty()) {
            field.put("bareNumber", false);
        }
    }
}
