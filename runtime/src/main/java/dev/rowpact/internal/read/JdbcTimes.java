package dev.rowpact.internal.read;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import java.util.regex.Pattern;

/** Knows the values that drivers put in the place of times which Java lacks. */
final class JdbcTimes {
    /** A cell, or a part of one, is infinity or minus infinity. */
    static final class Infinite extends Exception {
        private static final long serialVersionUID = 1;

        final String written;

        Infinite(String written) {
            super(null, null, false, false);
            this.written = written;
        }
    }

    private static final Pattern OUTSIDE_THE_DAY = Pattern.compile("-|(2[4-9]|[3-9]\\d|\\d{3,}):");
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

    static Object finite(Object value) throws Infinite {
        Object point = value instanceof OffsetDateTime time
                        && !time.equals(OffsetDateTime.MAX)
                        && !time.equals(OffsetDateTime.MIN)
                ? time.withOffsetSameInstant(ZoneOffset.UTC).toLocalDateTime()
                : value;
        if (INFINITY.contains(point) || MINUS_INFINITY.contains(point)) {
            throw new Infinite(INFINITY.contains(point) ? "infinity" : "-infinity");
        }
        return value;
    }

    /** PostgreSQL's driver makes 24:00:00 the day's last moment, and MariaDB's wraps 25:00:00 and -01:00:00 around the clock. */
    static boolean isOutsideTheDay(String written) {
        return OUTSIDE_THE_DAY.matcher(written).lookingAt();
    }
}
