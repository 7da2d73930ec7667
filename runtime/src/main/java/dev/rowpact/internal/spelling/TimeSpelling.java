package dev.rowpact.internal.spelling;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.Unreadable;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates and times in their usual spellings. No part of a value is ever dropped, and no zone made up. */
record TimeSpelling(TimeKind kind, ReadOptions.@Nullable DateOrder dateOrder, boolean strict) implements Spelling {
    /** Loaded only when a cell is not ISO. */
    private static final class Shapes {
        static final Pattern TIME = Pattern.compile(
                "(?:T|,? +)?(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?[ \u00A0\u202F]?(?:([ap])\\.?m\\.?)? ?(?:(Z|UTC|GMT)|(?:UTC|GMT)?([+-]\\d\\d(?::?\\d\\d)?))?",
                Pattern.CASE_INSENSITIVE);
        static final Pattern ELAPSED = Pattern.compile("(-?)(\\d{1,9}):([0-5]\\d):([0-5]\\d(?:\\.\\d{1,9})?)");
        static final Pattern YEAR_MONTH = Pattern.compile("(\\d{4})[-/.](\\d\\d?)|(\\d\\d?)[-/.](\\d{4})");
    }

    @Override
    public Object parse(String text, Forgiven forgiven) throws Unreadable {
        // The JDK is slow to refuse a text, so it gets the first try only at what looks like ISO.
        boolean plainOnly = looksPlain(text) || text.length() > 100 || (strict && !DateText.endsInYear(text));
        Object value = plainOnly ? null : respelt(text);
        if (value == null) {
            return kind.parse(text);
        }
        forgiven.add(Spelling.respeltDates(dateOrder != null && DateText.endsInYear(text) ? dateOrder : null));
        return value;
    }

    private boolean looksPlain(String text) {
        int length = text.length();
        boolean date = length >= 10 && text.charAt(4) == '-' && text.charAt(7) == '-';
        int time = kind == TimeKind.TIME || kind == TimeKind.OFFSET_TIME ? 0 : 11;
        boolean clock = length >= time + 5
                && text.charAt(time + 2) == ':'
                && (time == 0 || date)
                && text.indexOf(' ', time) < 0
                && text.indexOf(',') < 0;
        char last = length == 0 ? 0 : text.charAt(length - 1);
        boolean offset = last == 'Z'
                || last == ']'
                || (length > time + 10 && text.charAt(length - 3) == ':' && "+-".indexOf(text.charAt(length - 6)) >= 0);
        return switch (kind) {
            case DATE -> date && length == 10;
            case TIME, DATE_TIME -> clock && last <= '9' && !offset;
            case OFFSET_TIME, OFFSET_DATE_TIME, ZONED_DATE_TIME, INSTANT -> clock && offset;
            case YEAR_MONTH -> length == 7 && text.charAt(4) == '-';
            case DURATION -> text.indexOf(':') < 0;
            case YEAR, MONTH_DAY, PERIOD, ZONE, OFFSET -> true;
        };
    }

    private @Nullable Object respelt(String text) throws Unreadable {
        try {
            return switch (kind) {
                case DURATION -> elapsed(text);
                case YEAR_MONTH -> yearMonth(text);
                case TIME, OFFSET_TIME -> withTime(LocalDate.EPOCH, text);
                default -> withDate(text);
            };
        } catch (DateTimeException noSuchTime) {
            return null;
        }
    }

    private @Nullable Object withDate(String text) throws Unreadable {
        DateText start = DateText.read(text, dateOrder);
        // Spreadsheets leave out a time of midnight.
        return start == null ? null : withTime(start.date(), start.rest().isEmpty() ? "00:00" : start.rest());
    }

    private @Nullable Object withTime(LocalDate date, String text) throws Unreadable {
        Matcher parts = Shapes.TIME.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        LocalDateTime local = date.atTime(time(parts));
        boolean hasOffset = parts.group(6) != null || parts.group(7) != null;
        if (hasOffset != (kind.isMoment() || kind == TimeKind.OFFSET_TIME)) {
            throw new Unreadable(
                    hasOffset
                            ? "has an offset, which a " + kind.javaType().getSimpleName() + " would lose"
                            : "has no offset or zone, so its instant is not known");
        }
        if (kind == TimeKind.DATE && !local.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            throw new Unreadable("has a time of day, which a LocalDate would lose");
        }
        return kind.from(local.atZone(parts.group(7) == null ? ZoneOffset.UTC : ZoneOffset.of(parts.group(7))));
    }

    private static LocalTime time(Matcher parts) {
        int hour = Integer.parseInt(parts.group(1));
        if (parts.group(5) != null) {
            hour = ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(hour) % 12
                    + (parts.group(5).equalsIgnoreCase("p") ? 12 : 0);
        }
        int second = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
        int nanos = parts.group(4) == null ? 0 : Integer.parseInt((parts.group(4) + "00000000").substring(0, 9));
        return LocalTime.of(hour, Integer.parseInt(parts.group(2)), second, nanos);
    }

    private static @Nullable Duration elapsed(String text) {
        Matcher parts = Shapes.ELAPSED.matcher(text);
        return parts.matches() ? Duration.parse(parts.replaceFirst("$1PT$2H$3M$4S")) : null;
    }

    private static @Nullable YearMonth yearMonth(String text) {
        Matcher parts = Shapes.YEAR_MONTH.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        boolean yearFirst = parts.group(1) != null;
        return YearMonth.of(
                Integer.parseInt(parts.group(yearFirst ? 1 : 4)), Integer.parseInt(parts.group(yearFirst ? 2 : 3)));
    }
}
