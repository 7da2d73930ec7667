package dev.rowpact.spi;

import dev.rowpact.internal.checks.DateRange;
import dev.rowpact.internal.checks.Operator;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.internal.types.ValueType;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One comparison between two neighbours in a chain. */
public record Link(Operator operator, ValueType left, ValueType right) {
    /** What a link, or a chain of them, comes to for one row. */
    public enum Outcome {
        /** A side was null. */
        SKIPPED,
        /** The comparison is true. */
        HOLDS,
        /** The comparison is false. */
        FAILS;

        static Outcome of(boolean holds) {
            return holds ? HOLDS : FAILS;
        }

        /** The outcome of both: a chain fails if any link does, and is skipped if all are. */
        public Outcome and(Outcome other) {
            return this == FAILS || other == SKIPPED ? this : other;
        }
    }

    /** Compares two integers. */
    public Outcome judge(long a, long b) {
        return Outcome.of(operator.holds(a, b));
    }

    /** Compares two doubles, or two floats. */
    public Outcome judge(double a, double b) {
        return Outcome.of(operator.holds(a, b));
    }

    /** Compares two dates. */
    public Outcome judge(@Nullable LocalDate a, @Nullable LocalDate b) {
        return a == null || b == null ? Outcome.SKIPPED : judge(DateRange.rank(a), DateRange.rank(b));
    }

    /** Compares values of the two sides' types. */
    public Outcome judge(@Nullable Object a, @Nullable Object b) {
        if (a == null || b == null) {
            return Outcome.SKIPPED;
        }
        if (!left.isSameAs(right)) {
            return outcome(Decimals.compare((Number) a, (Number) b));
        }
        if (operator.isEquality() && (left instanceof UserType || !left.isOrdered())) {
            return outcome(left.canonical(a).equals(right.canonical(b)) ? 0 : 1);
        }
        return outcome(left.compare(a, b));
    }

    private Outcome outcome(int sign) {
        return Outcome.of(operator.accepts(sign));
    }
}
