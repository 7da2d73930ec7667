package dev.rowpact.internal.types;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;

/** The {@code java.time} value types, with their ISO spellings. */
public enum TimeKind {
    DATE(LocalDate.class, "a date", "2024-11-23"),
    TIME(LocalTime.class, "a time", "17:45:30"),
    DATE_TIME(LocalDateTime.class, "a date and time", "2024-11-23T17:45:30"),
    OFFSET_TIME(OffsetTime.class, "a time with an offset", "17:45:30+01:00"),
    OFFSET_DATE_TIME(OffsetDateTime.class, "a date and time with an offset", "2024-11-23T17:45:30+01:00"),
    ZONED_DATE_TIME(ZonedDateTime.class, "a date and time with a zone", "2024-11-23T17:45:30+01:00[Europe/Paris]"),
    INSTANT(Instant.class, "a date and time with an offset", "2024-11-23T17:45:30Z"),
    YEAR(Year.class, "a year", "2024"),
    YEAR_MONTH(YearMonth.class, "a year and month", "2024-11"),
    MONTH_DAY(MonthDay.class, "a month and day", "--11-23"),
    DURATION(Duration.class, "a duration", "PT1H30M"),
    PERIOD(Period.class, "a period", "P1Y2M"),
    ZONE(ZoneId.class, "a time zone", "Europe/Paris"),
    OFFSET(ZoneOffset.class, "an offset", "+01:00");

    private final Class<?> javaType;
    private final String noun;
    private final String example;

    TimeKind(Class<?> javaType, String noun, String example) {
        this.javaType = javaType;
        this.noun = noun;
        this.example = example;
    }

    public Class<?> javaType() {
        return javaType;
    }

    public String noun() {
        return noun;
    }

    public String example() {
        return example;
    }

    /** Whether a value is a point on the time line, whatever the offset that it is written with. */
    public boolean isMoment() {
        return this == OFFSET_DATE_TIME || this == ZONED_DATE_TIME || this == INSTANT;
    }

    /** Reads ISO 8601, with {@code T} or a space before the time. */
    public Object parse(String text) throws Unreadable {
        String iso =
                text.length() > 10 && text.charAt(10) == ' ' ? text.substring(0, 10) + 'T' + text.substring(11) : text;
        try {
            return switch (this) {
                case DATE -> LocalDate.parse(iso);
                case TIME -> LocalTime.parse(iso);
                case DATE_TIME -> LocalDateTime.parse(iso);
                case OFFSET_TIME -> OffsetTime.parse(iso);
                case OFFSET_DATE_TIME -> OffsetDateTime.parse(iso);
                case ZONED_DATE_TIME -> zoned(iso);
                case INSTANT -> OffsetDateTime.parse(iso).toInstant();
                case YEAR -> Year.from(DateTimeFormatter.ISO_LOCAL_DATE.parse(iso + "-01-01"));
                case YEAR_MONTH -> YearMonth.parse(iso);
                case MONTH_DAY -> MonthDay.parse(iso);
                case DURATION -> Duration.parse(iso);
                case PERIOD -> Period.parse(iso);
                case ZONE -> ZoneId.of(iso);
                case OFFSET -> ZoneOffset.of(iso);
            };
        } catch (DateTimeException | ArithmeticException e) {
            throw unreadable();
        }
    }

    /** The JDK would move a time whose offset is not its zone's. */
    private static ZonedDateTime zoned(String iso) throws Unreadable {
        ZonedDateTime time = ZonedDateTime.parse(iso);
        if (iso.endsWith("]")
                && !time.getOffset()
                        .equals(OffsetDateTime.parse(iso.substring(0, iso.indexOf('[')))
                                .getOffset())) {
            throw new Unreadable("has an offset that its zone does not have at that time");
        }
        return time;
    }

    private Unreadable unreadable() {
        return new Unreadable("is not " + noun + " such as " + example);
    }

    /** The value of this kind in parsed fields, or a {@link DateTimeException} if they hold none. */
    public Object from(TemporalAccessor fields) {
        return switch (this) {
            case DATE -> LocalDate.from(fields);
            case TIME -> LocalTime.from(fields);
            case DATE_TIME -> LocalDateTime.from(fields);
            case OFFSET_TIME -> OffsetTime.from(fields);
            case OFFSET_DATE_TIME -> OffsetDateTime.from(fields);
            case ZONED_DATE_TIME -> ZonedDateTime.from(fields);
            case INSTANT -> Instant.from(fields);
            case YEAR -> Year.from(fields);
            case YEAR_MONTH -> YearMonth.from(fields);
            case MONTH_DAY -> MonthDay.from(fields);
            case DURATION, PERIOD, ZONE, OFFSET -> throw new DateTimeException(noun + " has no fields");
        };
    }
}
