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

/** {@code @Step}. */
public record StepRule(String step, List<String> by) implements RuleDefinition {
    @Override
    public String name() {
        return "step";
    }

    @Override
    public String describe() {
        return "in steps of " + step + (by.isEmpty() ? "" : " by " + String.join(", ", by));
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("value", step, "step", step, "by", by);
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        Distance distance = Distance.parse(step, scope.column().type());
        if (distance.isZero()) {
            throw new DefinitionException("has a step of zero");
        }
        String complaint = "is not one step of " + step + " from";
        return Sequence.of(scope, by, () -> (previous, value) -> distance.leads(previous, value) ? null : complaint);
    }
}
