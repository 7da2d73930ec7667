package dev.rowpact.internal.sequence;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.NANO_OF_DAY;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.time.temporal.ChronoField.YEAR;

import dev.rowpact.internal.spill.Payload;
import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.LongBacked;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.TimeType;
import dev.rowpact.internal.types.UuidType;
import dev.rowpact.internal.types.ValueType;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.UUID;

/** Writes the values of the built-in types that have an order as bytes, and reads them back just as they were. */
final class OrderedValues {
    private OrderedValues() {}

    static void write(ValueType type, Object value, Payload out) {
        if (type instanceof LongBacked backed) {
            out.putLong(backed.toLong(value));
        } else if (type instanceof FloatingType) {
            out.putLong(Double.doubleToRawLongBits(((Number) value).doubleValue()));
        } else if (type instanceof BigNumberType) {
            out.putDecimal(Decimals.of((Number) value));
        } else if (type instanceof TimeType time) {
            writeTime(time.kind(), value, out);
        } else if (value instanceof UUID uuid) {
            out.putLong(uuid.getMostSignificantBits()).putLong(uuid.getLeastSignificantBits());
        } else {
            out.putText((String) value);
        }
    }

    static Object read(ValueType type, Payload in) {
        if (type instanceof LongBacked backed) {
            return backed.fromLong(in.getLong());
        } else if (type instanceof FloatingType floating) {
            return floating.fromDouble(Double.longBitsToDouble(in.getLong()));
        } else if (type instanceof BigNumberType number) {
            return number.isWhole() ? in.getDecimal().toBigIntegerExact() : in.getDecimal();
        } else if (type instanceof TimeType time) {
            return readTime(time.kind(), in);
        }
        return type instanceof UuidType ? new UUID(in.getLong(), in.getLong()) : in.getText();
    }

    private static Payload writeTime(TimeKind kind, Object value, Payload out) {
        return switch (kind) {
            case TIME -> put(value, out, NANO_OF_DAY);
            case DATE_TIME -> put(value, out, EPOCH_DAY, NANO_OF_DAY);
            case OFFSET_TIME -> put(value, out, NANO_OF_DAY, OFFSET_SECONDS);
            case OFFSET_DATE_TIME -> put(value, out, EPOCH_DAY, NANO_OF_DAY, OFFSET_SECONDS);
            case ZONED_DATE_TIME ->
                put(value, out, EPOCH_DAY, NANO_OF_DAY, OFFSET_SECONDS)
                        .putText(((ZonedDateTime) value).getZone().getId());
            case INSTANT -> put(value, out, INSTANT_SECONDS, NANO_OF_SECOND);
            case YEAR -> put(value, out, YEAR);
            case YEAR_MONTH -> put(value, out, YEAR, MONTH_OF_YEAR);
            case MONTH_DAY -> put(value, out, MONTH_OF_YEAR, DAY_OF_MONTH);
            case DURATION -> out.putLong(((Duration) value).toSeconds()).putLong(((Duration) value).toNanosPart());
            case DATE, PERIOD, ZONE, OFFSET -> throw new IllegalStateException(kind.name());
        };
    }

    private static Object readTime(TimeKind kind, Payload in) {
        return switch (kind) {
            case TIME -> time(in);
            case DATE_TIME -> dateTime(in);
            case OFFSET_TIME -> OffsetTime.of(time(in), offset(in));
            case OFFSET_DATE_TIME -> OffsetDateTime.of(dateTime(in), offset(in));
            case ZONED_DATE_TIME -> ZonedDateTime.ofInstant(dateTime(in), offset(in), ZoneId.of(in.getText()));
            case INSTANT -> Instant.ofEpochSecond(in.getLong(), in.getLong());
            case YEAR -> Year.of((int) in.getLong());
            case YEAR_MONTH -> YearMonth.of((int) in.getLong(), (int) in.getLong());
            case MONTH_DAY -> MonthDay.of((int) in.getLong(), (int) in.getLong());
            case DURATION -> Duration.ofSeconds(in.getLong(), in.getLong());
            case DATE, PERIOD, ZONE, OFFSET -> throw new IllegalStateException(kind.name());
        };
    }

    private static Payload put(Object time, Payload out, ChronoField... fields) {
        for (ChronoField field : fields) {
            out.putLong(((TemporalAccessor) time).getLong(field));
        }
        return out;
    }

    private static LocalDateTime dateTime(Payload in) {
        return LocalDateTime.of(LocalDate.ofEpochDay(in.getLong()), time(in));
    }

    private static LocalTime time(Payload in) {
        return LocalTime.ofNanoOfDay(in.getLong());
    }

    private static ZoneOffset offset(Payload in) {
        return ZoneOffset.ofTotalSeconds((int) in.getLong());
    }
}
