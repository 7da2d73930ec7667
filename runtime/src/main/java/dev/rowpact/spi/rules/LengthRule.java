package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.Counts;
import dev.rowpact.internal.checks.TextTests;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Settings;
import java.util.Map;

/** {@code @Length}. */
public record LengthRule(int min, int max) implements CellRule {
    @Override
    public String name() {
        return "length";
    }

    @Override
    public String describe() {
        return Counts.describe(min, max, Integer.MAX_VALUE, "character");
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("min", min, "max", max == Integer.MAX_VALUE ? null : max);
    }

    @Override
    public String complaint(Object value) {
        return Counts.complaint(((String) value).codePointCount(0, ((String) value).length()), min, max, "character");
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        TextTests.requireText(column);
        Counts.check(min, max, Integer.MAX_VALUE);
        return new TextTests.LengthTest(min, max);
    }
}
