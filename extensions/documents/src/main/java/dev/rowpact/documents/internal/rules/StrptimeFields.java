package dev.rowpact.documents.internal.rules;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjusters;
import java.time.temporal.TemporalQueries;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The parts that {@code strptime} found in one text. */
final class StrptimeFields {
    private static final LocalDate UNSTATED = LocalDate.of(1900, 1, 1);
    private static final List<String> MONTHS = List.of(Directive.SHORT_MONTH_NAME.regex.split("\\|", -1));
    private static final List<String> WEEKDAYS = List.of(Directive.SHORT_WEEKDAY_NAME.regex.split("\\|", -1));

    private final Map<Directive, Integer> numbers = new EnumMap<>(Directive.class);
    private ZoneOffset offset = ZoneOffset.UTC;

    /** A date or a time, with the parts that it lacks filled in as reading does. */
    static OffsetDateTime completed(TemporalAccessor value) {
        return value instanceof Instant instant
                ? instant.atOffset(ZoneOffset.UTC)
                : OffsetDateTime.of(
                        Objects.requireNonNullElse(value.query(TemporalQueries.localDate()), UNSTATED),
                        Objects.requireNonNullElse(value.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT),
                        Objects.requireNonNullElse(value.query(TemporalQueries.offset()), ZoneOffset.UTC));
    }

    void set(Directive directive, String text) {
        switch (directive) {
            case SHORT_YEAR -> numbers.put(Directive.YEAR, number(text) + (number(text) < 69 ? 2000 : 1900));
            case SHORT_MONTH_NAME, MONTH_NAME -> numbers.put(Directive.MONTH, position(MONTHS, text));
            case SHORT_WEEKDAY_NAME, WEEKDAY_NAME -> numbers.put(Directive.ISO_WEEKDAY, position(WEEKDAYS, text));
            case WEEKDAY -> numbers.put(Directive.ISO_WEEKDAY, (number(text) + 6) % 7 + 1);
            case HALF_OF_DAY -> numbers.put(directive, text.equalsIgnoreCase("pm") ? 12 : 0);
            case FRACTION -> numbers.put(directive, number((text + "00000000").substring(0, 9)));
            case OFFSET -> offset = ZoneOffset.of(text);
            case ZONE_NAME -> {}
            default -> numbers.put(directive, number(text));
        }
    }

    /** Throws {@link DateTimeException} if there is no such time. */
    OffsetDateTime resolve() {
        int hour = numbers.containsKey(Directive.CLOCK_HOUR)
                ? get(Directive.CLOCK_HOUR, 0) % 12 + get(Directive.HALF_OF_DAY, 0)
                : get(Directive.HOUR, 0);
        return date().atTime(hour, get(Directive.MINUTE, 0), get(Directive.SECOND, 0), get(Directive.FRACTION, 0))
                .atOffset(offset);
    }

    private LocalDate date() {
        int year = ChronoField.YEAR_OF_ERA.checkValidIntValue(get(Directive.YEAR, UNSTATED.getYear()));
        int weekday = get(Directive.ISO_WEEKDAY, 0);
        if (numbers.containsKey(Directive.DAY_OF_YEAR)) {
            return LocalDate.ofYearDay(year, get(Directive.DAY_OF_YEAR, 1));
        }
        if (weekday > 0 && numbers.containsKey(Directive.ISO_WEEK)) {
            LocalDate inYear = LocalDate.of(get(Directive.ISO_YEAR, year), 6, 1);
            int week = inYear.range(IsoFields.WEEK_OF_WEEK_BASED_YEAR)
                    .checkValidIntValue(get(Directive.ISO_WEEK, 1), IsoFields.WEEK_OF_WEEK_BASED_YEAR);
            return inYear.with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, week).with(DayOfWeek.of(weekday));
        }
        boolean fromSunday = numbers.containsKey(Directive.SUNDAY_WEEK);
        if (weekday > 0 && (fromSunday || numbers.containsKey(Directive.MONDAY_WEEK))) {
            return LocalDate.of(year, 1, 1)
                    .with(TemporalAdjusters.nextOrSame(fromSunday ? DayOfWeek.SUNDAY : DayOfWeek.MONDAY))
                    .plusWeeks(get(fromSunday ? Directive.SUNDAY_WEEK : Directive.MONDAY_WEEK, 1) - 1L)
                    .plusDays(fromSunday ? weekday % 7 : weekday - 1L);
        }
        return LocalDate.of(year, get(Directive.MONTH, 1), get(Directive.DAY, 1));
    }

    private int get(Directive directive, int otherwise) {
        return numbers.getOrDefault(directive, otherwise);
    }

    private static int number(String text) {
        return Integer.parseInt(text.strip());
    }

    private static int position(List<String> names, String name) {
        return names.indexOf(name.substring(0, 3).toLowerCase(Locale.ROOT)) + 1;
    }
}
