package dev.rowpact.internal.fix;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.checks.Range;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves a number, date or time that is out of bounds to the nearest value within all of them. */
final class Clamp implements Remedy {
    private final ValueType type;
    private final String typeRuleId;
    private final List<Demand> bounds;
    private final @Nullable Range range;
    private final @Nullable Object lowest;
    private final @Nullable Object highest;

    Clamp(ValueType type, String typeRuleId, List<Demand> demands) {
        this.type = type;
        this.typeRuleId = typeRuleId;
        this.bounds = demands.stream()
                .filter(demand -> demand.isAbsolute() && demand.test() instanceof Range)
                .toList();
        this.range = bounds.stream()
                .map(bound -> (Range) bound.test())
                .reduce(Range::intersect)
                .orElse(null);
        this.lowest = range == null ? null : new Edges(type, range, demands).lowest();
        this.highest = range == null ? null : new Edges(type, range, demands).highest();
    }

    @Override
    public List<Demand> triggers() {
        return bounds;
    }

    @Override
    public List<Step> mend(Object value) {
        Demand broken = Demand.firstBroken(bounds, value);
        // No value is nearer than another to NaN or an infinity.
        if (broken == null || !Decimals.isFinite(value)) {
            return List.of();
        }
        Object lower = requireNonNull(range).lower();
        Object nearest = lower != null && type.compare(value, lower) <= 0 ? lowest : highest;
        return nearest == null ? List.of() : List.of(new Step(nearest, broken.ruleId()));
    }

    @Override
    public List<Step> mendUnreadable(Object loose) {
        BigDecimal number = (BigDecimal) loose;
        BigDecimal whole = number.setScale(0, RoundingMode.DOWN);
        List<Step> steps = new ArrayList<>();
        try {
            Object value = ((NumberType) type).fromDecimal(whole);
            steps.add(new Step(value, typeRuleId));
            steps.addAll(mend(value));
        } catch (Unreadable beyondType) {
            // The type's own limit is no bound, so only a declared one brings such a number back.
            IntegerType integer = (IntegerType) type;
            steps.addAll(mend(integer.fromLong(whole.signum() < 0 ? integer.min() : integer.max())));
            if (!steps.isEmpty() && whole.compareTo(number) != 0) {
                steps.add(0, new Step(whole, typeRuleId));
            }
        }
        return steps;
    }
}
