package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.Counts;
import dev.rowpact.internal.checks.SizeTest;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.types.NestedType;
import java.util.Map;

/** {@code @Size}. */
public record SizeRule(int min, int max) implements CellRule {
    @Override
    public String name() {
        return "size";
    }

    @Override
    public String describe() {
        return Counts.describe(min, max, Integer.MAX_VALUE, "element");
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("min", min, "max", max == Integer.MAX_VALUE ? null : max);
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        if (!(column.type() instanceof NestedType nested) || nested.kind() == NestedType.Kind.RECORD) {
            throw DefinitionException.misfit(column.type(), "lists, sets and maps, and @Length is for text");
        }
        Counts.check(min, max, Integer.MAX_VALUE);
        return new SizeTest(min, max);
    }
}
