package dev.rowpact.internal.fix;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.checks.Range;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.rules.DigitsRule;
import dev.rowpact.spi.rules.MultipleOfRule;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a range's outermost values that {@code @MultipleOf} and {@code @Digits} allow too. Null is for none. */
record Edges(ValueType type, Range range, List<Demand> demands) {
    @Nullable
    Object lowest() {
        return inside(range.lower(), 1);
    }

    @Nullable
    Object highest() {
        return inside(range.upper(), -1);
    }

    private @Nullable Object inside(@Nullable Object bound, int inward) {
        if (bound == null || !Decimals.isFinite(bound)) {
            return null;
        }
        Object edge = type instanceof FloatingType floating ? floating.fromDouble((Double) bound) : bound;
        List<Demand> spacings = demands.stream()
                .filter(demand -> spacing(demand.rule()) != null)
                .toList();
        if (range.test(edge) && Demand.firstBroken(spacings, edge) == null) {
            return edge;
        }
        if (edge instanceof Year year) {
            return year.plusYears(inward);
        }
        if (edge instanceof YearMonth month) {
            return month.plusMonths(inward);
        }
        return spacings.isEmpty() ? null : multipleInside((Number) edge, inward, spacings);
    }

    private @Nullable Object multipleInside(Number edge, int inward, List<Demand> spacings) {
        NumberType numbers = (NumberType) type;
        BigDecimal step = numbers.isWhole() ? BigDecimal.ONE : null;
        for (Demand demand : spacings) {
            BigDecimal spacing = requireNonNull(spacing(demand.rule()));
            step = step == null ? spacing : leastCommonMultiple(step, spacing);
        }
        BigDecimal multiple = Decimals.of(edge)
                .divide(requireNonNull(step), 0, inward > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR)
                .multiply(step);
        try {
            Object value = numbers.fromDecimal(multiple);
            return range.test(value)
                    ? value
                    : numbers.fromDecimal(inward > 0 ? multiple.add(step) : multiple.subtract(step));
        } catch (Unreadable beyondType) {
            return null;
        }
    }

    /** The number that a rule wants values to be multiples of. */
    private static @Nullable BigDecimal spacing(CellRule rule) {
        if (rule instanceof MultipleOfRule multiple) {
            return new BigDecimal(multiple.factor().text());
        }
        return rule instanceof DigitsRule digits && digits.fraction() <= Decimals.MAX_DIGITS
                ? BigDecimal.valueOf(1, digits.fraction())
                : null;
    }

    private static BigDecimal leastCommonMultiple(BigDecimal a, BigDecimal b) {
        int scale = Math.max(a.scale(), b.scale());
        BigInteger first = a.setScale(scale).unscaledValue();
        BigInteger second = b.setScale(scale).unscaledValue();
        return new BigDecimal(first.divide(first.gcd(second)).multiply(second), scale);
    }
}
