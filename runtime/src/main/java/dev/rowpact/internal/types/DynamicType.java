package dev.rowpact.internal.types;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The type of a column that declares none, and is read as a data frame would read it. Its values are {@code Long},
 * {@code BigInteger}, {@code Double}, {@code Boolean}, {@code String}, and the dates and times that a source stores.
 */
public final class DynamicType extends ValueType {
    public static final DynamicType INSTANCE = new DynamicType();

    private DynamicType() {
        super("Object", Storage.OBJECT);
    }

    /** What a data frame calls a column, by its header and its position from 0. */
    public static String columnName(String header, int position) {
        return header.isEmpty() ? "Unnamed: " + position : header;
    }

    /** The number that a text spells, or null. */
    public static @Nullable Number number(String written) {
        String text = written.strip();
        if (!Decimals.isPlain(text)) {
            String word = text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
            boolean infinite = word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
            return infinite
                    ? (Number) (text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
                    : null;
        }
        return Decimals.isPlainInteger(text) && text.length() <= Decimals.MAX_DIGITS
                ? narrowed(new BigInteger(text))
                : (Number) Double.parseDouble(text);
    }

    /** The boolean that a text spells, or null. */
    public static @Nullable Boolean flag(String text) {
        return text.equalsIgnoreCase("true") ? (Boolean) true : text.equalsIgnoreCase("false") ? (Boolean) false : null;
    }

    /** The instant of a date or timestamp, which is in UTC unless it has an offset, or null for any other value. */
    public static @Nullable Instant instant(Object value) {
        if (value instanceof LocalDate date) {
            return date.atStartOfDay().toInstant(ZoneOffset.UTC);
        }
        if (value instanceof LocalDateTime time) {
            return time.toInstant(ZoneOffset.UTC);
        }
        return value instanceof OffsetDateTime time ? time.toInstant() : value instanceof Instant time ? time : null;
    }

    /** A value as JSON, which unlike its text shows its kind. */
    public static String json(@Nullable Object value) {
        if (value == null || value instanceof Boolean || (value instanceof Number && Decimals.isFinite(value))) {
            return String.valueOf(value);
        }
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(INSTANCE.format(value))) + '"';
    }

    @Override
    public Object parse(String text) {
        Object value = number(text);
        return value != null ? value : Objects.requireNonNullElse((Object) flag(text), text);
    }

    @Override
    public String format(Object value) {
        return value instanceof LocalDateTime time
                ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time)
                : value.toString();
    }

    /** Values of different kinds have no order. */
    @Override
    public boolean isOrdered() {
        return false;
    }

    /** As in Python, 1, 1.0 and true are one value. */
    @Override
    public Object canonical(Object value) {
        if (value instanceof Boolean flag) {
            return flag ? 1L : 0L;
        }
        if (value instanceof Double number && Double.isFinite(number) && number == Math.rint(number)) {
            return Math.abs(number) < 0x1p63
                    ? (Object) number.longValue()
                    : narrowed(new BigDecimal(number).toBigInteger());
        }
        return Objects.requireNonNullElse(instant(value), value);
    }

    private static Number narrowed(BigInteger integer) {
        return integer.bitLength() < Long.SIZE ? (Number) integer.longValue() : integer;
    }
}
