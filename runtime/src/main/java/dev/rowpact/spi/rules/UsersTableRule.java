package dev.rowpact.spi.rules;

import dev.rowpact.Accumulator;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.stats.UsersAccumulation;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A user's annotation whose class is an {@link Accumulator}. */
public record UsersTableRule(
        String name, List<String> namesAndValues, Supplier<? extends Accumulator<?, ?>> accumulator)
        implements RuleDefinition {
    @Override
    public String name() {
        return name;
    }

    @Override
    public String describe() {
        return name;
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of(namesAndValues.toArray());
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        return new UsersAccumulation(scope.owner() == null ? List.of() : List.of(scope.column()), accumulator);
    }
}
