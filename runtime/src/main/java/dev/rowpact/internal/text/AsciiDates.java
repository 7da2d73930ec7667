package dev.rowpact.internal.text;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** Reads ISO dates and times from bytes, and declines whatever else. */
public final class AsciiDates {
    private static final int[] DAYS_BEFORE_MONTH = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};
    private static final int DAYS_BEFORE_1970 = 719_528;

    private AsciiDates() {}

    /** The epoch day of the ten bytes {@code yyyy-MM-dd}, or {@link AsciiNumbers#NONE}. */
    public static long epochDay(byte[] bytes, int start) {
        int date = dateDigits(bytes, start);
        return date < 0 ? AsciiNumbers.NONE : epochDay(date / 10_000, date / 100 % 100, date % 100);
    }

    /** The epoch day of a date whose year is not negative, or {@link AsciiNumbers#NONE} if there is no such date. */
    public static long epochDay(int year, int month, int day) {
        if (month < 1 || month > 12 || day < 1) {
            return AsciiNumbers.NONE;
        }
        int leap = leapYearsBefore(year + 1) - leapYearsBefore(year);
        if (day > DAYS_BEFORE_MONTH[month] - DAYS_BEFORE_MONTH[month - 1] + (month == 2 ? leap : 0)) {
            return AsciiNumbers.NONE;
        }
        int dayOfYear = DAYS_BEFORE_MONTH[month - 1] + (leap & ((2 - month) >> 31)) + day - 1;
        return year * 365L + leapYearsBefore(year) + dayOfYear - DAYS_BEFORE_1970;
    }

    /** The epoch day of the ten bytes {@code dd.MM.yyyy} or {@code MM.dd.yyyy}, with slashes or dashes too. */
    public static long yearLast(byte[] bytes, int start, boolean dayFirst) {
        byte mark = bytes[start + 2];
        long word = Bytes.word(bytes, start);
        int digits = (int) AsciiNumbers.digits(
                (word & 0xFFFF) | ((word >>> 8) & 0xFFFF0000L) | (Bytes.word(bytes, start + 2) & 0xFFFFFFFF00000000L),
                8);
        if (digits < 0 || mark < '-' || mark > '/' || bytes[start + 5] != mark) {
            return AsciiNumbers.NONE;
        }
        int first = digits / 1_000_000;
        int second = digits / 10_000 % 100;
        return epochDay(digits % 10_000, dayFirst ? second : first, dayFirst ? first : second);
    }

    /** Reads {@code yyyy-MM-dd HH:mm:ss}, with a space or {@code T} and with any fraction. */
    public static @Nullable LocalDateTime dateTime(byte[] bytes, int start, int end) {
        int length = end - start;
        if (length < 19
                || length > 29
                || (bytes[start + 10] != 'T' && bytes[start + 10] != ' ')
                || bytes[start + 13] != ':'
                || bytes[start + 16] != ':'
                || (length > 19 && bytes[start + 19] != '.')) {
            return null;
        }
        int date = dateDigits(bytes, start);
        long word = Bytes.word(bytes, start + 11);
        int time = (int) AsciiNumbers.digits(
                (word & 0xFFFF) | ((word >>> 8) & 0xFFFF0000L) | ((word >>> 16) & 0xFFFF00000000L), 6);
        long nanos = length > 19 ? AsciiNumbers.digits(bytes, start + 20, end) : 0;
        if ((date | time | nanos) < 0
                || time >= 240_000
                || time % 10_000 >= 6_000
                || time % 100 >= 60
                || epochDay(date / 10_000, date / 100 % 100, date % 100) == AsciiNumbers.NONE) {
            return null;
        }
        for (int digits = length - 20; nanos > 0 && digits < 9; digits++) {
            nanos *= 10;
        }
        return LocalDateTime.of(
                date / 10_000, date / 100 % 100, date % 100, time / 10_000, time / 100 % 100, time % 100, (int) nanos);
    }

    /** The number {@code yyyyMMdd}, or -1. */
    private static int dateDigits(byte[] bytes, int start) {
        long head = Bytes.word(bytes, start);
        if ((head & 0xFF0000FF00000000L) != 0x2D00002D00000000L) {
            return -1;
        }
        long day = Bytes.word(bytes, start + 2) & 0xFFFF000000000000L;
        return (int) AsciiNumbers.digits((head & 0xFFFFFFFFL) | ((head >>> 8) & 0xFFFF00000000L) | day, 8);
    }

    private static int leapYearsBefore(int year) {
        return (year + 3) / 4 - (year + 99) / 100 + (year + 399) / 400;
    }
}
