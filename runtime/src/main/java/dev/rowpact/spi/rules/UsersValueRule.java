package dev.rowpact.spi.rules;

import dev.rowpact.ValueCheck;
import dev.rowpact.internal.checks.UsersTest;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.Settings;
import java.util.List;
import java.util.Map;

/** A user's annotation whose class is a {@link ValueCheck}. */
public record UsersValueRule(String name, List<String> namesAndValues, ValueCheck<?> check) implements CellRule {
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
    public String complaint(Object value) {
        return "breaks the rule " + name;
    }

    @Override
    @SuppressWarnings("unchecked") // The processor has checked the types.
    public CellTest test(BoundColumn column) {
        return new UsersTest((ValueCheck<Object>) check);
    }
}
