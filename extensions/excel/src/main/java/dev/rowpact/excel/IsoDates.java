package dev.rowpact.excel;

import dev.rowpact.excel.CellFormat.Kind;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import java.util.regex.Pattern;

/** The dates, times and durations that strict workbooks hold as ISO 8601 text. */
final class IsoDates {
    /** The text may have any number of decimals, and Java's parsers take nine. */
    private static final Pattern PAST_NANOS = Pattern.compile("(?<=\\.\\d{9})\\d+");

    /** The days on which writers put a time that has no date. */
    private static final Set<LocalDate> NO_DATE = Set.of(LocalDate.of(1899, 12, 30), LocalDate.of(1899, 12, 31));

    private static final long HALF_MILLI_NANOS = 500_000;

    private final int column;
    private final String text;
    private final CellFormat format;
    private final Kind kind;
    private final Cells cells;

    private IsoDates(int column, String text, CellFormat format, Cells cells) {
        this.column = column;
        this.text = text;
        this.format = format;
        this.kind = format.kind(BigDecimal.ONE);
        this.cells = cells;
    }

    static void give(int column, String text, CellFormat format, Cells cells) throws IOException {
        String local = text.endsWith("Z") ? text.substring(0, text.length() - 1) : text;
        try {
            new IsoDates(column, text, format, cells)
                    .give(PAST_NANOS.matcher(local).replaceFirst(""));
        } catch (DateTimeException | ArithmeticException e) {
            cells.unreadable(column, text, "is stored as a date, but is not one");
        }
    }

    private void give(String local) throws IOException {
        if (local.startsWith("P") || local.startsWith("-P")) {
            duration(Duration.parse(local));
        } else if (local.indexOf('-') <= 0) {
            time(rounded("1899-12-31T" + local.replace("T", "")));
        } else if (local.contains(":")) {
            moment(rounded(local), kind);
        } else {
            moment(LocalDate.parse(local).atStartOfDay(), kind == Kind.NUMBER ? Kind.DATE : kind);
        }
    }

    private void duration(Duration exact) throws IOException {
        Duration elapsed = exact.plusNanos(exact.isNegative() ? -HALF_MILLI_NANOS : HALF_MILLI_NANOS)
                .truncatedTo(ChronoUnit.MILLIS);
        LocalDateTime clock = LocalDate.EPOCH.atStartOfDay().plus(elapsed.abs());
        BigDecimal seconds = BigDecimal.valueOf(elapsed.toSeconds());
        cells.time(column, elapsed, () -> kind == Kind.DURATION ? format.show(seconds, clock, elapsed) : text);
    }

    /** A format that has a date would make one up, so then the text is shown as it is stored. */
    private void time(LocalDateTime moment) throws IOException {
        LocalTime time = moment.toLocalTime();
        Object value = kind == Kind.DURATION ? sinceMidnight(moment) : time;
        cells.time(column, value, () -> kind == Kind.TIME || kind == Kind.DURATION ? show(moment) : text);
    }

    /** An elapsed format would lose the days, so then the text is shown as it is stored. */
    private void moment(LocalDateTime moment, Kind readAs) throws IOException {
        if (kind == Kind.TIME && NO_DATE.contains(moment.toLocalDate())) {
            time(moment);
        } else {
            cells.moment(
                    column, moment, readAs, () -> kind == Kind.NUMBER || kind == Kind.DURATION ? text : show(moment));
        }
    }

    private String show(LocalDateTime moment) {
        return format.show(BigDecimal.ONE, moment, sinceMidnight(moment));
    }

    private static Duration sinceMidnight(LocalDateTime moment) {
        return Duration.ofNanos(moment.toLocalTime().toNanoOfDay());
    }

    private static LocalDateTime rounded(String dateAndTime) {
        return LocalDateTime.parse(dateAndTime).plusNanos(HALF_MILLI_NANOS).truncatedTo(ChronoUnit.MILLIS);
    }
}
