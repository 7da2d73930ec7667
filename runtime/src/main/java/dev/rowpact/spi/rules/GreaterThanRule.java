package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.Ranges;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.spi.Literal;
import java.util.Map;

/** {@code @GreaterThan}. */
public record GreaterThanRule(Literal bound) implements CellRule {
    @Override
    public String name() {
        return "greater-than";
    }

    @Override
    public String describe() {
        return "greater than " + bound;
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of(bound.isNumber() ? "value" : "text", bound, "min", bound);
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        return Ranges.nonEmpty(Ranges.of(column, bound, true, null, false), this, column);
    }
}
