package dev.rowpact.documents.internal.frictionless.casts;

import dev.rowpact.internal.types.Unreadable;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The types of the standard. */
public enum FieldType {
    STRING,
    NUMBER,
    INTEGER,
    BOOLEAN,
    OBJECT,
    ARRAY,
    LIST,
    DATETIME,
    DATE,
    TIME,
    YEAR,
    YEARMONTH,
    DURATION,
    GEOPOINT,
    GEOJSON,
    ANY;

    public static final List<String> WORDS =
            Stream.of(values()).map(FieldType::word).toList();

    public static FieldType named(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean holdsJson() {
        return this == OBJECT || this == ARRAY || this == LIST || this == GEOJSON;
    }

    /** Whether the standard has a constraint for this type. */
    public boolean takes(String constraint) {
        return switch (constraint) {
            case "minLength", "maxLength" -> this == STRING || holdsJson();
            case "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum" ->
                EnumSet.of(NUMBER, INTEGER, DATETIME, DATE, TIME, YEAR, YEARMONTH, DURATION)
                        .contains(this);
            case "pattern", "format" -> this == STRING;
            case "categories" -> this == STRING || this == INTEGER;
            case "jsonSchema" -> holdsJson();
            default -> true;
        };
    }

    /** Reads a value of {@code any}, {@code array} or {@code object}, whose spelling no property changes. */
    public Object parsePlain(String text) throws Unreadable {
        return this == ANY ? text : JsonSyntax.valueOf(name()).parse(text);
    }
}
