package dev.rowpact.internal.sequence;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Period;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAdjusters;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A step or a gap between values of a column: a number, a duration, or a period of the calendar. */
public sealed interface Distance {
    boolean isZero();

    boolean isNegative();

    /** Whether the second value is exactly this far on from the first. */
    boolean leads(Object from, Object to);

    /** Whether two values are at most this far apart. */
    boolean spans(Object one, Object other);

    static Distance parse(String text, ValueType type) throws DefinitionException {
        try {
            if (type instanceof NumberType number) {
                BigDecimal amount = Decimals.parse(text, Decimals.MAX_DIGITS);
                if (number.isWhole()) {
                    BigNumberType.INTEGER.fromDecimal(amount);
                }
                return new OfNumbers(amount);
            }
        } catch (Unreadable e) {
            throw new DefinitionException("has " + Words.quoted(text) + ", which " + e.complaint());
        }
        if (!(type instanceof TemporalType time) || !type.isOrdered() || time.kind() == TimeKind.MONTH_DAY) {
            throw DefinitionException.misfit(type, "numbers, dates and times");
        }
        try {
            boolean calendar = time.kind() != TimeKind.INSTANT
                    && time.kind() != TimeKind.DURATION
                    && !text.toUpperCase(Locale.ROOT).contains("T");
            Distance distance = calendar ? new OfCalendar(type, Period.parse(text)) : new OfClock(Duration.parse(text));
            // Fails where the type has no such unit.
            Object sample = type.parse(time.kind().example());
            distance.leads(sample, sample);
            return distance;
        } catch (DateTimeException | ArithmeticException | Unreadable e) {
            throw new DefinitionException("has " + Words.quoted(text)
                    + ", which is no ISO period or duration, such as P1M or PT15M, that fits " + type.name());
        }
    }

    record OfNumbers(BigDecimal amount) implements Distance {
        @Override
        public boolean isZero() {
            return amount.signum() == 0;
        }

        @Override
        public boolean isNegative() {
            return amount.signum() < 0;
        }

        @Override
        public boolean leads(Object from, Object to) {
            return Decimals.isFinite(from)
                    && Decimals.isFinite(to)
                    && between(from, to).compareTo(amount) == 0;
        }

        @Override
        public boolean spans(Object one, Object other) {
            return Decimals.isFinite(one)
                    && Decimals.isFinite(other)
                    && between(one, other).abs().compareTo(amount) <= 0;
        }

        private static BigDecimal between(Object from, Object to) {
            return Decimals.of((Number) to).subtract(Decimals.of((Number) from));
        }
    }

    record OfClock(Duration amount) implements Distance {
        @Override
        public boolean isZero() {
            return amount.isZero();
        }

        @Override
        public boolean isNegative() {
            return amount.isNegative();
        }

        @Override
        public boolean leads(Object from, Object to) {
            return amount.equals(between(from, to));
        }

        @Override
        public boolean spans(Object one, Object other) {
            Duration gap = between(one, other);
            return gap != null && gap.compareTo(amount) <= 0 && gap.compareTo(amount.negated()) >= 0;
        }

        private static @Nullable Duration between(Object from, Object to) {
            try {
                return from instanceof Duration start
                        ? ((Duration) to).minus(start)
                        : Duration.between((Temporal) from, (Temporal) to);
            } catch (ArithmeticException tooFar) {
                return null;
            }
        }
    }

    record OfCalendar(ValueType type, Period amount) implements Distance {
        @Override
        public boolean isZero() {
            return amount.isZero();
        }

        @Override
        public boolean isNegative() {
            return amount.isNegative();
        }

        /** A short month cuts a day off, so the step counts from either side, and from one month's end to another's. */
        @Override
        public boolean leads(Object from, Object to) {
            Temporal next = moved((Temporal) from, amount);
            Temporal previous = moved((Temporal) to, amount.negated());
            return is(next, to) || is(previous, from) || (next != null && is(toMonthEnd((Temporal) from, next), to));
        }

        @Override
        public boolean spans(Object one, Object other) {
            boolean forward = type.compare(one, other) <= 0;
            Temporal earlier = (Temporal) (forward ? one : other);
            Temporal latest = moved(earlier, amount);
            return latest == null || type.compare(forward ? other : one, toMonthEnd(earlier, latest)) <= 0;
        }

        private boolean is(@Nullable Object one, Object other) {
            return one != null && type.compare(one, other) == 0;
        }

        private Temporal toMonthEnd(Temporal from, Temporal next) {
            boolean monthEnd = amount.withYears(0).withMonths(0).isZero()
                    && from.isSupported(ChronoField.DAY_OF_MONTH)
                    && from.get(ChronoField.DAY_OF_MONTH)
                            == from.range(ChronoField.DAY_OF_MONTH).getMaximum();
            return monthEnd ? next.with(TemporalAdjusters.lastDayOfMonth()) : next;
        }

        /** Null beyond the ends of time. */
        private static @Nullable Temporal moved(Temporal from, Period by) {
            try {
                return from.plus(by);
            } catch (UnsupportedTemporalTypeException misfit) {
                throw misfit;
            } catch (DateTimeException outOfRange) {
                return null;
            }
        }
    }
}
