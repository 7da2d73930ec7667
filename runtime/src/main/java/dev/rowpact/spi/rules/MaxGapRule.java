package dev.rowpact.spi.rules;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.sequence.Distance;
import dev.rowpact.internal.sequence.Sequence;
import java.util.List;
import java.util.Map;

/** {@code @MaxGap}. */
public record MaxGapRule(String gap, List<String> by) implements RuleDefinition {
    @Override
    public String name() {
        return "max-gap";
    }

    @Override
    public String describe() {
        return "with gaps of at most " + gap + (by.isEmpty() ? "" : " by " + String.join(", ", by));
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("value", gap, "gap", gap, "by", by);
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        Distance distance = Distance.parse(gap, scope.column().type());
        if (distance.isNegative()) {
            throw DefinitionException.impossible("has a negative gap");
        }
        String complaint = "is more than " + gap + " from";
        return Sequence.of(scope, by, () -> (previous, value) -> distance.spans(previous, value) ? null : complaint);
    }
}
