package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.Range;
import dev.rowpact.internal.checks.Ranges;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.spi.Literal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code @Between}. */
public record BetweenRule(
        @Nullable Literal min,
        boolean minExclusive,
        @Nullable Literal max,
        boolean maxExclusive) implements CellRule {
    @Override
    public String name() {
        return "between";
    }

    @Override
    public String describe() {
        if (min != null && max != null && !minExclusive && !maxExclusive) {
            return "between " + min + " and " + max;
        }
        String lower = (minExclusive ? "greater than " : "at least ") + min;
        String upper = (maxExclusive ? "less than " : "at most ") + max;
        return min == null ? upper : max == null ? lower : lower + " and " + upper;
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of(
                lowerName(), min, upperName(), max, "minExclusive", minExclusive, "maxExclusive", maxExclusive);
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        if (min == null && max == null) {
            throw new DefinitionException("has no bound; give min or max, or from or to");
        }
        if ((min == null && minExclusive) || (max == null && maxExclusive)) {
            throw new DefinitionException("excludes a bound that it does not have");
        }
        Range range = Ranges.of(column, min, minExclusive, max, maxExclusive);
        if (range.isEmpty() && min != null && max != null && isReversed(column, min, max)) {
            throw DefinitionException.impossible(
                    "has " + lowerName() + " " + min + " above " + upperName() + " " + max);
        }
        return Ranges.nonEmpty(range, this, column);
    }

    private static boolean isReversed(BoundColumn column, Literal min, Literal max) throws DefinitionException {
        if (min.isNumber() && max.isNumber()) {
            return Double.parseDouble(min.text()) > Double.parseDouble(max.text());
        }
        return !min.isNumber()
                && !max.isNumber()
                && column.type().compare(column.valueOf(min), column.valueOf(max)) > 0;
    }

    private String lowerName() {
        return min == null || min.isNumber() ? "min" : "from";
    }

    private String upperName() {
        return max == null || max.isNumber() ? "max" : "to";
    }
}
