package dev.rowpact.documents.internal.sql;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.internal.types.ValueTypes;
import dev.rowpact.spi.rules.DigitsRule;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A column as the table has it.
 *
 * @param name quoted
 * @param isNative false where text only stands in for the values, so that rules on them would mean something else
 */
record SqlColumn(BoundColumn column, String name, String sqlType, boolean isNative) {
    private static final int PRECISION = 38;
    private static final int USUAL_SCALE = 9;
    private static final String TEXT = "VARCHAR";
    private static final Map<String, String> TYPES = Map.ofEntries(
            Map.entry("boolean", "BOOLEAN"),
            Map.entry("byte", "SMALLINT"),
            Map.entry("short", "SMALLINT"),
            Map.entry("int", "INTEGER"),
            Map.entry("long", "BIGINT"),
            Map.entry("float", "REAL"),
            Map.entry("double", "DOUBLE PRECISION"),
            Map.entry("BigInteger", "NUMERIC(" + PRECISION + ", 0)"),
            Map.entry("char", TEXT),
            Map.entry("String", TEXT),
            Map.entry("UUID", "UUID"),
            Map.entry("Year", "INTEGER"),
            Map.entry("LocalDate", "DATE"),
            Map.entry("LocalTime", "TIME"),
            Map.entry("LocalDateTime", "TIMESTAMP"),
            Map.entry("Instant", "TIMESTAMP WITH TIME ZONE"),
            Map.entry("OffsetDateTime", "TIMESTAMP WITH TIME ZONE"),
            Map.entry("ZonedDateTime", "TIMESTAMP WITH TIME ZONE"));

    static SqlColumn of(BoundColumn column, String name) {
        ValueType type = column.type();
        boolean builtIn = ValueTypes.named(column.spec().javaType().getName()) == type;
        String sqlType = type instanceof EnumType
                ? TEXT
                : type == BigNumberType.DECIMAL
                        ? "NUMERIC(" + PRECISION + ", " + scale(column) + ")"
                        : builtIn ? TYPES.get(type.name()) : null;
        return new SqlColumn(column, Quoting.name(name), Objects.requireNonNullElse(sqlType, TEXT), sqlType != null);
    }

    /** More digits than a rule allows, since a database rounds a value before it checks it. */
    private static int scale(BoundColumn column) {
        int scale = USUAL_SCALE;
        for (DeclaredRule rule : column.spec().rules()) {
            if (rule.definition() instanceof DigitsRule digits && digits.fraction() < PRECISION / 2) {
                scale = Math.max(scale, digits.fraction() + 1);
            }
        }
        return scale;
    }

    ValueType type() {
        return column.type();
    }

    /** What the SQL type loses of the values, or null. */
    @Nullable
    String loss() {
        if (!isNative) {
            return "SQL has no " + type().name() + ", so the column is text that nothing checks";
        }
        if (type() instanceof BigNumberType) {
            return "it is " + sqlType + ", which refuses larger numbers and rounds finer ones";
        }
        if (type() instanceof TemporalType time && time.kind() == TimeKind.TIME) {
            return "it is TIME, which H2 rounds to seconds and others to microseconds";
        }
        return sqlType.startsWith("TIMESTAMP") ? "it is " + sqlType + ", which keeps no more than microseconds" : null;
    }

    /** Text is ordered by the database's collation, which is not our order. */
    void requireOrder() throws NoSql {
        if (sqlType.equals(TEXT) || sqlType.equals("UUID")) {
            throw new NoSql("a database would order " + type().name() + " differently");
        }
    }

    String literal(Object value) throws NoSql {
        if (value instanceof Number number) {
            if (type() == FloatingType.FLOAT || !Decimals.isFinite(value)) {
                return "CAST('"
                        + (type() == FloatingType.FLOAT ? Float.toString(number.floatValue()) : number.toString())
                        + "' AS " + sqlType + ")";
            }
            BigDecimal decimal = Decimals.of(number).stripTrailingZeros();
            return Math.abs(decimal.scale()) + decimal.precision() < PRECISION
                    ? decimal.toPlainString()
                    : decimal.toString();
        }
        if (value instanceof Boolean || value instanceof Year) {
            return value.toString().toUpperCase(Locale.ROOT);
        }
        if (type() instanceof TemporalType time) {
            String text = switch (time.kind()) {
                case DATE -> value.toString();
                case TIME -> DateTimeFormatter.ISO_LOCAL_TIME.format((LocalTime) value);
                case DATE_TIME -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format((LocalDateTime) value);
                default -> Instant.from((TemporalAccessor) value).toString().replace("Z", "+00:00");
            };
            if (text.matches("([-+]|0000).*|.*\\.\\d{7}.*")) {
                throw new NoSql("databases cannot all hold " + text);
            }
            return sqlType + " '" + text.replace('T', ' ') + "'";
        }
        return Quoting.text(type().format(value));
    }

    /** A condition that only NaN fails, since SQL puts it above infinity. */
    String isNumber() throws NoSql {
        return name + " <= " + literal(Double.POSITIVE_INFINITY);
    }
}
