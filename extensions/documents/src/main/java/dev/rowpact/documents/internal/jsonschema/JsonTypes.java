package dev.rowpact.documents.internal.jsonschema;

import static dev.rowpact.documents.internal.jsonschema.Keywords.map;

import dev.rowpact.documents.internal.rules.Untyped;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.spelling.Cast;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.CharType;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.UuidType;
import dev.rowpact.internal.types.ValueType;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The schemas of single values, as JSON Lines output spells them. */
final class JsonTypes {
    private static final String YEAR = "(?:\\d{4}|[+-]\\d{4,9})";
    private static final String MONTH = "(?:0[1-9]|1[0-2])";
    private static final String DAY = "(?:0[1-9]|[12]\\d|3[01])";
    private static final String DATE = YEAR + "-" + MONTH + "-" + DAY;
    private static final String TIME = "(?:[01]\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d(?:\\.\\d{1,9})?)?";
    private static final String OFFSET = "(?:Z|[+-][01]\\d:[0-5]\\d(?::[0-5]\\d)?)";

    private JsonTypes() {}

    static Map<String, Object> of(BoundColumn column) throws Inexpressible {
        if (column.format() instanceof Untyped untyped) {
            return untyped == Untyped.ANY ? map() : map("type", untyped == Untyped.LIST ? "array" : "object");
        }
        if (column.format() instanceof Cast cast && cast.givesJson()) {
            throw new Inexpressible("the shape of its JSON is not checked");
        }
        ValueType type = column.type();
        if (type instanceof IntegerType whole) {
            return map(
                    "type",
                    "integer",
                    "minimum",
                    BigDecimal.valueOf(whole.min()),
                    "maximum",
                    BigDecimal.valueOf(whole.max()));
        }
        if (type instanceof NumberType number) {
            return map("type", number.isWhole() ? "integer" : "number");
        }
        if (type instanceof BooleanType) {
            return map("type", "boolean");
        }
        if (type instanceof TextType) {
            return map("type", "string");
        }
        if (type instanceof CharType) {
            return map("type", "string", "minLength", BigDecimal.ONE, "maxLength", BigDecimal.ONE);
        }
        if (type instanceof EnumType constants) {
            return map("type", "string", "enum", constants.names());
        }
        if (type instanceof UuidType) {
            return shaped("uuid", "[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}");
        }
        if (type instanceof TemporalType time) {
            return of(time.kind());
        }
        throw new Inexpressible("only Rowpact can tell a valid " + type.name() + ", so any value passes");
    }

    /** Whether equal values are always written alike, so that a list of texts can stand for a list of them. */
    static boolean hasOneSpelling(ValueType type) {
        return !(type instanceof TemporalType time) || !(time.kind().isMoment() || time.kind() == TimeKind.OFFSET_TIME);
    }

    private static Map<String, Object> of(TimeKind kind) throws Inexpressible {
        return switch (kind) {
            case DATE -> shaped("date", DATE);
            case TIME -> shaped(null, TIME);
            case DATE_TIME -> shaped(null, DATE + "T" + TIME);
            case OFFSET_TIME -> shaped(null, TIME + OFFSET);
            case OFFSET_DATE_TIME, INSTANT -> shaped("date-time", DATE + "T" + TIME + OFFSET);
            case ZONED_DATE_TIME -> shaped(null, DATE + "T" + TIME + OFFSET + "(?:\\[.+\\])?");
            case YEAR -> shaped(null, "[+-]?\\d{1,9}");
            case YEAR_MONTH -> shaped(null, "[+-]?\\d{4,9}-" + MONTH);
            case MONTH_DAY -> shaped(null, "--" + MONTH + "-" + DAY);
            case DURATION -> shaped(null, "PT(?=.)(?:-?\\d+H)?(?:-?\\d+M)?(?:-?\\d+(?:\\.\\d{1,9})?S)?");
            case PERIOD -> shaped(null, "P(?=.)(?:-?\\d+Y)?(?:-?\\d+M)?(?:-?\\d+D)?");
            case OFFSET -> shaped(null, OFFSET);
            case ZONE -> throw new Inexpressible("the names of time zones are not checked");
        };
    }

    /** Most validators take a format for a mere remark, so the pattern does the checking. */
    private static Map<String, Object> shaped(@Nullable String format, String pattern) {
        Map<String, Object> schema = format == null ? map("type", "string") : map("type", "string", "format", format);
        schema.put("pattern", "^" + pattern + "$");
        return schema;
    }
}
