package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.CharCountTest;
import dev.rowpact.internal.checks.Counts;
import dev.rowpact.internal.checks.TextTests;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Settings;
import java.util.Map;

/** Jakarta's {@code @Size} on text, which counts chars where {@link LengthRule} counts code points. */
public record JakartaSizeRule(int min, int max) implements CellRule {
    @Override
    public String name() {
        return "size";
    }

    @Override
    public String describe() {
        return Counts.describe(min, max, Integer.MAX_VALUE, "char");
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("min", min, "max", max == Integer.MAX_VALUE ? null : max);
    }

    @Override
    public String complaint(Object value) {
        return Counts.complaint(((String) value).length(), min, max, "char");
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        TextTests.requireText(column);
        Counts.check(min, max, Integer.MAX_VALUE);
        return new CharCountTest(min, max);
    }
}
