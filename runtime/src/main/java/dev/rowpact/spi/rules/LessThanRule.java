package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.Ranges;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.spi.Literal;
import java.util.Map;

/** {@code @LessThan}. */
public record LessThanRule(Literal bound) implements CellRule {
    @Override
    public String name() {
        return "less-than";
    }

    @Override
    public String describe() {
        return "less than " + bound;
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of(bound.isNumber() ? "value" : "text", bound, "max", bound);
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        return Ranges.nonEmpty(Ranges.of(column, null, false, bound, true), this, column);
    }
}
