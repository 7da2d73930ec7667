package dev.rowpact.internal.checks;

import dev.rowpact.internal.report.Outcome;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.Link;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A link with its operator and types. As a record in a constant, its fields are constants to the JIT too. */
public record TypedLink(Operator operator, ValueType left, ValueType right) implements Link {
    @Override
    public Outcome judge(long a, long b) {
        return outcomeOf(operator.holds(a, b));
    }

    @Override
    public Outcome judge(double a, double b) {
        return outcomeOf(operator.holds(a, b));
    }

    @Override
    public Outcome judge(@Nullable LocalDate a, @Nullable LocalDate b) {
        return a == null || b == null ? Outcome.SKIPPED : judge(DateRange.rank(a), DateRange.rank(b));
    }

    @Override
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
        return outcomeOf(operator.accepts(sign));
    }

    static Outcome outcomeOf(boolean holds) {
        return holds ? Outcome.HOLDS : Outcome.FAILS;
    }
}
