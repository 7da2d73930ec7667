package dev.rowpact.parquet;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneOffset;

/** Stored times as {@code java.time} values, or as {@link Unreadable}. */
final class Times {
    private static final long NANOS = 1_000_000_000;
    private static final long DAY = 86_400;
    private static final long JULIAN_EPOCH = 2_440_588;

    private Times() {}

    /** DuckDB stores infinite dates and timestamps as the largest number and its negative. */
    static Unreadable infinity(long sign) {
        return new Unreadable(sign > 0 ? "infinity" : "-infinity", "is not a point in time");
    }

    static Object time(long count, long perSecond) {
        if (count < 0 || count >= DAY * perSecond) {
            return new Unreadable(count == DAY * perSecond ? "24:00:00" : Long.toString(count), "is not a time of day");
        }
        return LocalTime.ofNanoOfDay(count * (NANOS / perSecond));
    }

    static Object timestamp(long count, long perSecond, boolean utc) {
        if (count == Long.MAX_VALUE || count == -Long.MAX_VALUE) {
            return infinity(count);
        }
        long seconds = Math.floorDiv(count, perSecond);
        int nanos = (int) (Math.floorMod(count, perSecond) * (NANOS / perSecond));
        return utc
                ? Instant.ofEpochSecond(seconds, nanos)
                : LocalDateTime.ofEpochSecond(seconds, nanos, ZoneOffset.UTC);
    }

    static Object int96(Value value) {
        long nanos = ByteCursor.longAt(value.bytes, value.start);
        int julianDay = ByteCursor.intAt(value.bytes, value.start + 8);
        long seconds = (julianDay - JULIAN_EPOCH) * DAY;
        if (nanos <= -DAY * NANOS || nanos >= DAY * NANOS) {
            return Unreadable.bytes(value, "is not a timestamp");
        }
        if (julianDay < 0 && nanos <= 0 && nanos % 1000 == 0) {
            // Spark's microseconds overflow on the way to a Julian day. The same overflow brings them back.
            return timestamp(seconds * 1_000_000 + nanos / 1000, 1_000_000, true);
        }
        return Instant.ofEpochSecond(seconds, nanos);
    }

    /** Months, days and milliseconds. No Java type holds all three, so a mixture is ISO 8601 text. */
    static Object interval(Value value) {
        int months = ByteCursor.intAt(value.bytes, value.start);
        int days = ByteCursor.intAt(value.bytes, value.start + 4);
        Duration time = Duration.ofMillis(Integer.toUnsignedLong(ByteCursor.intAt(value.bytes, value.start + 8)));
        if (months < 0 || days < 0) {
            return Unreadable.bytes(value, "is too long an interval");
        }
        Period period = Period.of(0, months, days);
        if (time.isZero()) {
            return period;
        }
        return period.isZero() ? time : period + time.toString().substring(1);
    }
}
