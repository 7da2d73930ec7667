package dev.rowpact.excel;

import dev.rowpact.excel.CellFormat.Kind;
import dev.rowpact.format.RowSink;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Set;
import java.util.function.Supplier;

/** Gives a row's cells to the sink, as what they mean. */
final class Cells {
    static final MathContext EXCEL_DIGITS = new MathContext(15, RoundingMode.HALF_UP);

    private static final double SIXTEEN_DIGITS = 1e15;
    private static final long DAY_MILLIS = 86_400_000;
    /** Excel counts a 29 February 1900, which never was. */
    private static final int FALSE_LEAP_DAY = 60;
    /** Past the year 9999, and small enough for milliseconds to fit a long. */
    private static final double LARGEST_SERIAL = 1e9;

    private static final LocalDate DAY_ZERO_1900 = LocalDate.of(1899, 12, 30);
    private static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);

    private final RowSink sink;
    private final long line;
    private final boolean date1904;
    private final Limits limits;
    private final Set<String> notes;
    private long bytes;
    private boolean empty = true;

    Cells(RowSink sink, long line, boolean date1904, Limits limits, Set<String> notes) {
        this.sink = sink;
        this.line = line;
        this.date1904 = date1904;
        this.limits = limits;
        this.notes = notes;
    }

    boolean isEmpty() {
        return empty;
    }

    /** Empty text is left out, as it is null once the sheet is saved as CSV. */
    void text(int column, String text) throws IOException {
        long length = utf8Length(text);
        if (length < 0) {
            unreadable(column, text, "is not valid Unicode");
        } else if (length > 0) {
            sink(length).value(column, text);
        }
    }

    void bool(int column, boolean value) throws IOException {
        sink(1).value(column, value, () -> value ? "TRUE" : "FALSE");
    }

    void error(int column, String code) throws IOException {
        unreadable(column, code, "is an error cell");
    }

    void unreadable(int column, String written, String complaint) throws IOException {
        sink(written.length()).unreadable(column, written, complaint);
    }

    void number(int column, double stored, CellFormat format) throws IOException {
        if (!Double.isFinite(stored)) {
            unreadable(column, Double.toString(stored), "is not a number that a cell can hold");
            return;
        }
        BigDecimal number = fifteenDigits(stored);
        Kind kind = format.kind(number);
        if (kind == Kind.NUMBER) {
            if (Math.abs(stored) >= SIXTEEN_DIGITS && number.doubleValue() != stored) {
                notes.add(Notes.ROUNDED);
            }
            sink(Double.BYTES).value(column, number, () -> format.show(number));
        } else if (Math.abs(stored) > LARGEST_SERIAL) {
            outOfRange(column, number);
        } else {
            temporal(column, number, Duration.ofMillis(Math.round(stored * DAY_MILLIS)), kind, format);
        }
    }

    /** Gives a moment that was stored as such. What the format hides is kept: a date with a time stays both. */
    void moment(int column, LocalDateTime moment, Kind kind, Supplier<String> shown) throws IOException {
        boolean wholeDay = kind == Kind.DATE && moment.toLocalTime().equals(LocalTime.MIDNIGHT);
        sink(Double.BYTES).value(column, wholeDay ? moment.toLocalDate() : moment, shown);
    }

    /** Gives a time of day or a duration. */
    void time(int column, Object value, Supplier<String> shown) throws IOException {
        sink(Double.BYTES).value(column, value, shown);
    }

    private void temporal(int column, BigDecimal serial, Duration elapsed, Kind kind, CellFormat format)
            throws IOException {
        long day = elapsed.toDays();
        LocalDate dayZero = date1904 ? DAY_ZERO_1904 : DAY_ZERO_1900.plusDays(day < FALSE_LEAP_DAY ? 1 : 0);
        LocalDateTime moment = dayZero.atStartOfDay().plus(elapsed.abs());
        Supplier<String> shown = () -> format.show(serial, moment, elapsed);
        if (kind == Kind.DURATION) {
            time(column, elapsed, shown);
        } else if (elapsed.isNegative() || moment.getYear() > 9999) {
            outOfRange(column, serial);
        } else if (kind == Kind.TIME && day == 0) {
            time(column, moment.toLocalTime(), shown);
        } else if (!date1904 && day == 0) {
            unreadable(column, serial.toPlainString(), "is formatted as a date, but Excel's day 0 is no date");
        } else if (!date1904 && day == FALSE_LEAP_DAY) {
            unreadable(column, "1900-02-29", "is a day that exists only in Excel");
        } else {
            moment(column, moment, kind, shown);
        }
    }

    private void outOfRange(int column, BigDecimal serial) throws IOException {
        unreadable(column, serial.toPlainString(), "is formatted as a date or time, but is outside Excel's calendar");
    }

    private RowSink sink(long size) throws IOException {
        bytes += size;
        if (!limits.fitsRow(bytes)) {
            throw limits.pastRow("row " + line + " of the sheet");
        }
        if (empty) {
            sink.line(line);
            empty = false;
        }
        return sink;
    }

    private static BigDecimal fifteenDigits(double stored) {
        if (Math.abs(stored) < SIXTEEN_DIGITS && stored == Math.rint(stored)) {
            return BigDecimal.valueOf((long) stored);
        }
        BigDecimal number = new BigDecimal(stored, EXCEL_DIGITS).stripTrailingZeros();
        return number.scale() < 0 ? number.setScale(0, RoundingMode.UNNECESSARY) : number;
    }

    /** The size of text as UTF-8, or -1 if it has half a surrogate pair. */
    static long utf8Length(String text) {
        long length = 0;
        for (int i = 0; i < text.length(); ) {
            int point = text.codePointAt(i);
            if (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE) {
                return -1;
            }
            length += point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
            i += Character.charCount(point);
        }
        return length;
    }
}
