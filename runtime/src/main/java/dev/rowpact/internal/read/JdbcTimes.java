package dev.rowpact.internal.read;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Knows the values that drivers put in the place of times which Java lacks. */
final class JdbcTimes {
    /** A cell, or a part of one, is such a time. */
    static final class NoSuchTime extends Exception {
        private static final long serialVersionUID = 1;

        final String written;
        final String complaint;

        NoSuchTime(String written, String complaint) {
            super(null, null, false, false);
            this.written = written;
            this.complaint = complaint;
        }
    }

    private static final LocalDateTime EPOCH = LocalDate.EPOCH.atStartOfDay();

    // PostgreSQL's are Java's extremes, and DuckDB's the largest count of its unit.
    private static final Set<Object> INFINITY = Set.of(
            LocalDate.MAX,
            LocalDateTime.MAX,
            OffsetDateTime.MAX,
            LocalDate.ofEpochDay(Integer.MAX_VALUE),
            EPOCH.plus(Long.MAX_VALUE, ChronoUnit.MILLIS),
            EPOCH.plus(Long.MAX_VALUE, ChronoUnit.MICROS),
            EPOCH.plusNanos(Long.MAX_VALUE));
    private static final Set<Object> MINUS_INFINITY = Set.of(
            LocalDate.MIN,
            LocalDateTime.MIN,
            OffsetDateTime.MIN,
            LocalDate.ofEpochDay(-Integer.MAX_VALUE),
            EPOCH.minus(Long.MAX_VALUE, ChronoUnit.MILLIS),
            EPOCH.minus(Long.MAX_VALUE, ChronoUnit.MICROS),
            EPOCH.minusNanos(Long.MAX_VALUE));

    private JdbcTimes() {}

    static Object finite(Object value) throws NoSuchTime {
        Object point = value instanceof OffsetDateTime time
                        && !time.equals(OffsetDateTime.MAX)
                        && !time.equals(OffsetDateTime.MIN)
                ? time.withOffsetSameInstant(ZoneOffset.UTC).toLocalDateTime()
                : value;
        if (INFINITY.contains(point) || MINUS_INFINITY.contains(point)) {
            throw new NoSuchTime(INFINITY.contains(point) ? "infinity" : "-infinity", "is not a point in time");
        }
        return value;
    }

    /** PostgreSQL's driver gives this for 24:00:00, and other databases can hold it. */
    static boolean isLastOfDay(@Nullable Object value) {
        return LocalTime.MAX.equals(value) || OffsetTime.MAX.equals(value);
    }

    static void refuseEndOfDay(String written) throws NoSuchTime {
        if (written.startsWith("24:")) {
            throw new NoSuchTime(written, "is not a time of day");
        }
    }
}
