package dev.rowpact.internal.text;

/** Reads ISO dates and times from bytes, and declines whatever else. */
public final class AsciiDates {
    private static final int CYCLE_YEARS = 400;
    private static final int CYCLE_DAYS = 146_097;
    private static final int DAYS_BEFORE_1970 = 719_528;
    // The day on which each month of the calendar's cycle starts.
    private static final int[] MONTH_STARTS = monthStarts();

    private AsciiDates() {}

    /** The epoch day of the ten bytes {@code yyyy-MM-dd}, or {@link AsciiNumbers#NONE}. */
    public static long epochDay(byte[] bytes, int start) {
        long pairs = datePairs(bytes, start);
        return pairs < 0
                ? AsciiNumbers.NONE
                : epochDay(pair(pairs, 0) * 100 + pair(pairs, 1), pair(pairs, 2), pair(pairs, 3));
    }

    /** The epoch day of a date whose year is not negative, or {@link AsciiNumbers#NONE} if there is no such date. */
    public static long epochDay(int year, int month, int day) {
        if (month < 1 || month > 12 || day < 1) {
            return AsciiNumbers.NONE;
        }
        int cycles = year / CYCLE_YEARS;
        int index = (year - cycles * CYCLE_YEARS) * 12 + month - 1;
        int inCycle = MONTH_STARTS[index] + day - 1;
        return inCycle < MONTH_STARTS[index + 1]
                ? (long) cycles * CYCLE_DAYS + inCycle - DAYS_BEFORE_1970
                : AsciiNumbers.NONE;
    }

    /** The epoch day of the ten bytes {@code dd.MM.yyyy} or {@code MM.dd.yyyy}, with slashes or dashes too. */
    public static long yearLast(byte[] bytes, int start, boolean dayFirst) {
        byte mark = bytes[start + 2];
        long word = Bytes.word(bytes, start);

        long pairs = AsciiNumbers.pairs(
                (word & 0xFFFF) | ((word >>> 8) & 0xFFFF0000L) | (Bytes.word(bytes, start + 2) & 0xFFFFFFFF00000000L),
                8);
        if (pairs < 0 || mark < '-' || mark > '/' || bytes[start + 5] != mark) {
            return AsciiNumbers.NONE;
        }
        return epochDay(
                pair(pairs, 2) * 100 + pair(pairs, 3), pair(pairs, dayFirst ? 1 : 0), pair(pairs, dayFirst ? 0 : 1));
    }

    /** The nanosecond of the day of {@code HH:mm:ss} with any fraction, or -1. */
    public static long nanoOfDay(byte[] bytes, int start, int end) {
        int length = end - start;
        if (length < 8
                || length > 18
                || bytes[start + 2] != ':'
                || bytes[start + 5] != ':'
                || (length > 8 && bytes[start + 8] != '.')) {
            return -1;
        }
        long word = Bytes.word(bytes, start);
        long time = AsciiNumbers.pairs(
                (word & 0xFFFF) | ((word >>> 8) & 0xFFFF0000L) | ((word >>> 16) & 0xFFFF00000000L), 6);
        long nanos = length > 8 ? AsciiNumbers.digits(bytes, start + 9, end) : 0;
        if ((time | nanos) < 0 || pair(time, 1) >= 24 || pair(time, 2) >= 60 || pair(time, 3) >= 60) {
            return -1;
        }
        for (int digits = length - 9; nanos > 0 && digits < 9; digits++) {
            nanos *= 10;
        }
        return (pair(time, 1) * 3600L + pair(time, 2) * 60L + pair(time, 3)) * 1_000_000_000 + nanos;
    }

    /** The offset, {@code Z} or such as {@code +01:00}, that ends a text of six bytes or more, or {@link AsciiNumbers#NONE}. */
    public static long offsetSeconds(byte[] bytes, int end) {
        if (bytes[end - 1] == 'Z') {
            return 0;
        }
        byte sign = bytes[end - 6];
        long hours = AsciiNumbers.digits(bytes, end - 5, end - 3);
        long minutes = AsciiNumbers.digits(bytes, end - 2, end);
        return (sign != '+' && sign != '-')
                        || bytes[end - 3] != ':'
                        || (hours | minutes) < 0
                        || hours >= 18
                        || minutes >= 60
                ? AsciiNumbers.NONE
                : (hours * 60 + minutes) * (sign == '-' ? -60 : 60);
    }

    /** Whether ten bytes have the form {@code yyyy-MM-dd}, be there such a date or not. */
    public static boolean hasIsoForm(byte[] bytes, int start) {
        return datePairs(bytes, start) >= 0;
    }

    /** The century, year, month and day, or -1. */
    private static long datePairs(byte[] bytes, int start) {
        long head = Bytes.word(bytes, start);
        if ((head & 0xFF0000FF00000000L) != 0x2D00002D00000000L) {
            return -1;
        }
        long day = Bytes.word(bytes, start + 2) & 0xFFFF000000000000L;
        return AsciiNumbers.pairs((head & 0xFFFFFFFFL) | ((head >>> 8) & 0xFFFF00000000L) | day, 8);
    }

    private static int pair(long pairs, int index) {
        return (int) (pairs >>> (index * 16)) & 0xFF;
    }

    private static int[] monthStarts() {
        int[] lengths = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
        int[] starts = new int[CYCLE_YEARS * 12 + 1];
        for (int year = 0; year < CYCLE_YEARS; year++) {
            lengths[1] = year % 4 == 0 && (year % 100 != 0 || year == 0) ? 29 : 28;
            for (int month = 0, at = year * 12; month < 12; month++, at++) {
                starts[at + 1] = starts[at] + lengths[month];
            }
        }
        return starts;
    }
}
