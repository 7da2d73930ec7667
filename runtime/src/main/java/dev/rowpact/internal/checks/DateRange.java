package dev.rowpact.internal.checks;

import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.types.DateType;
import java.time.LocalDate;

/** A range of dates as records hold them. Comparing year, month and day costs less than finding the epoch day. */
public record DateRange(long first, long last) implements CellTest {
    /** A number that orders dates. */
    public static long rank(LocalDate date) {
        return (long) date.getYear() << 9 | date.getMonthValue() << 5 | date.getDayOfMonth();
    }

    /** This kind of test in place of a range of epoch days, and any other test as it is. */
    static CellTest insteadOf(CellTest test) {
        return test instanceof LongRange days && days.type() instanceof DateType
                ? new DateRange(rank((LocalDate) days.lower()), rank((LocalDate) days.upper()))
                : test;
    }

    @Override
    public boolean test(Object value) {
        long rank = rank((LocalDate) value);
        return rank >= first && rank <= last;
    }
}
