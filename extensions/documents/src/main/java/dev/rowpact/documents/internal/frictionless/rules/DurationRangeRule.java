package dev.rowpact.documents.internal.frictionless.rules;

import dev.rowpact.documents.internal.frictionless.casts.XmlDuration;
import dev.rowpact.internal.checks.TextTests;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.BetweenRule;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Bounds on XML Schema's durations, which a cell holds as text. A value with no order to a bound fails it. */
public record DurationRangeRule(
        @Nullable Literal min,
        boolean minExclusive,
        @Nullable Literal max,
        boolean maxExclusive) implements CellRule {
    public BetweenRule asBetween() {
        return new BetweenRule(min, minExclusive, max, maxExclusive);
    }

    @Override
    public String name() {
        return asBetween().name();
    }

    @Override
    public String describe() {
        return asBetween().describe();
    }

    @Override
    public Map<String, String> settings() {
        return asBetween().settings();
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        TextTests.requireText(column);
        XmlDuration lower = bound(min);
        XmlDuration upper = bound(max);
        if (lower != null && upper != null && upper.isBelow(lower, true)) {
            throw DefinitionException.impossible("has min " + min + " above max " + max);
        }
        return text -> {
            try {
                XmlDuration value = XmlDuration.parse((String) text);
                return (lower == null || lower.isBelow(value, minExclusive))
                        && (upper == null || value.isBelow(upper, maxExclusive));
            } catch (Unreadable e) {
                return false;
            }
        };
    }

    private static @Nullable XmlDuration bound(@Nullable Literal literal) throws DefinitionException {
        if (literal == null) {
            return null;
        }
        try {
            return XmlDuration.parse(literal.text());
        } catch (Unreadable e) {
            throw new DefinitionException("has " + Words.quoted(literal.text()) + ", which " + e.complaint());
        }
    }
}
