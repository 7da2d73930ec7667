package dev.rowpact.spi.rules;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.sequence.Direction;
import dev.rowpact.internal.sequence.PrimitiveOrder;
import dev.rowpact.internal.sequence.Sequence;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.LongBacked;
import dev.rowpact.internal.types.ValueType;
import java.util.List;
import java.util.Map;

/** {@code @Increasing} (direction 1), {@code @Decreasing} (-1) and {@code @Monotonic} (0). */
public record OrderRule(int direction, boolean strict, List<String> by) implements RuleDefinition {
    @Override
    public String name() {
        return direction > 0 ? "increasing" : direction < 0 ? "decreasing" : "monotonic";
    }

    @Override
    public String describe() {
        return (strict ? "strictly " : "") + name() + (by.isEmpty() ? "" : " by " + String.join(", ", by));
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("strict", strict, "by", by);
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        ValueType type = scope.column().type();
        if (!type.isOrdered()) {
            throw DefinitionException.misfit(type, "types with an order");
        }
        Sequence sequence = Sequence.of(scope, by, () -> new Direction(type, direction, strict));
        return by.isEmpty() && (type instanceof LongBacked || type instanceof FloatingType)
                ? new PrimitiveOrder(sequence, direction, strict)
                : sequence;
    }
}
