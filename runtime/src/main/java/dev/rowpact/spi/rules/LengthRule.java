package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.TextTests;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.text.Words;
import java.util.Map;

/** {@code @Length}. */
public record LengthRule(int min, int max) implements CellRule {
    @Override
    public String name() {
        return "length";
    }

    @Override
    public String describe() {
        if (max == Integer.MAX_VALUE) {
            return "at least " + Words.count(min, "character");
        }
        return (min == max ? "exactly " : min == 0 ? "at most " : Words.number(min) + " to ")
                + Words.count(max, "character");
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("min", min, "max", max == Integer.MAX_VALUE ? null : max);
    }

    @Override
    public String complaint(Object value) {
        String text = (String) value;
        int length = text.codePointCount(0, text.length());
        return "has " + Words.count(length, "character")
                + (length > max ? ", more than " + Words.number(max) : ", fewer than " + Words.number(min));
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        TextTests.requireText(column);
        if (min < 0 || max < 0) {
            throw new DefinitionException("has a negative length, " + Math.min(min, max));
        }
        if (min > max) {
            throw DefinitionException.impossible("has min " + min + " above max " + max);
        }
        if (min == 0 && max == Integer.MAX_VALUE) {
            throw new DefinitionException("has no bound; give min or max");
        }
        return new TextTests.LengthTest(min, max);
    }
}
