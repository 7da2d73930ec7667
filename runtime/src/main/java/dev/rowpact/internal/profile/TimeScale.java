package dev.rowpact.internal.profile;

import dev.rowpact.internal.types.DateType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.ValueType;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** For dates and timestamps: from seconds to days, then months, years and their powers of ten. Moments go by UTC. */
record TimeScale(TimeKind kind) implements Scale {
    static final int SECONDS = 0;
    static final int DAYS = 5;

    private static final int MONTHS = 6;
    private static final int YEARS = 7;
    private static final int DAYS_FROM_MONDAY_TO_EPOCH = 3;
    private static final long[] SECONDS_IN_CELL = {1, 10, 60, 600, 3600, 86_400};
    private static final List<List<Integer>> WIDTHS = List.of(
            List.of(1, 2, 5, 10),
            List.of(1, 2, 3, 6, 12),
            List.of(1, 2, 5, 10),
            List.of(1, 2, 3, 6, 12),
            List.of(1, 2, 3, 4, 6, 12),
            List.of(1, 2, 7, 14),
            List.of(1, 2, 3, 6, 12));

    /** Null for a type whose values are not on the calendar. */
    static @Nullable TimeScale of(ValueType type) {
        return type instanceof TemporalType time
                        && (time.kind().isMoment() || time.kind() == TimeKind.DATE || time.kind() == TimeKind.DATE_TIME)
                ? new TimeScale(time.kind())
                : null;
    }

    static long secondOf(Object timestamp) {
        return timestamp instanceof LocalDateTime local
                ? local.toEpochSecond(ZoneOffset.UTC)
                : ((TemporalAccessor) timestamp).getLong(ChronoField.INSTANT_SECONDS);
    }

    @Override
    public long coarsen(long cell, int from, int to) {
        if (from == to) {
            return cell;
        }
        if (to <= DAYS) {
            return Math.floorDiv(cell * SECONDS_IN_CELL[from], SECONDS_IN_CELL[to]);
        }
        if (from <= DAYS) {
            return coarsen(date(coarsen(cell, from, DAYS)).getLong(ChronoField.PROLEPTIC_MONTH), MONTHS, to);
        }
        return from == MONTHS
                ? coarsen(Math.floorDiv(cell, 12), YEARS, to)
                : DecimalScale.INSTANCE.coarsen(cell, from, to);
    }

    @Override
    public List<Integer> binWidths(int level) {
        return level < YEARS ? WIDTHS.get(level) : DecimalScale.INSTANCE.binWidths(level);
    }

    @Override
    public int lead(int level, int width) {
        return level == DAYS && width % 7 == 0 ? DAYS_FROM_MONDAY_TO_EPOCH : 0;
    }

    @Override
    public String edge(BigInteger cell, int level) {
        LocalDateTime start;
        if (level <= DAYS) {
            long second = cell.longValue() * SECONDS_IN_CELL[level];
            start = date(coarsen(second, SECONDS, DAYS))
                    .atTime(LocalTime.ofSecondOfDay(Math.floorMod(second, SECONDS_IN_CELL[DAYS])));
        } else {
            long month = level == MONTHS ? cell.longValue() : DecimalScale.cellOf(cell.longValue(), level, YEARS) * 12;
            long year = Math.floorDiv(month, 12);
            start = (year > Year.MAX_VALUE
                            ? LocalDate.MAX
                            : year < Year.MIN_VALUE
                                    ? LocalDate.MIN
                                    : LocalDate.of((int) year, Math.floorMod(month, 12) + 1, 1))
                    .atStartOfDay();
        }
        return kind == TimeKind.DATE
                ? start.toLocalDate().toString()
                : kind.isMoment() ? start.toInstant(ZoneOffset.UTC).toString() : start.toString();
    }

    /** Instants and the outer edges of bins can lie beyond the ends of the calendar. */
    private static LocalDate date(long epochDay) {
        return LocalDate.ofEpochDay(Math.max(DateType.INSTANCE.min(), Math.min(DateType.INSTANCE.max(), epochDay)));
    }
}
