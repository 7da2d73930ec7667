package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.DoubleRange;
import dev.rowpact.internal.checks.NumericTextTest;
import dev.rowpact.internal.checks.Range;
import dev.rowpact.internal.checks.Ranges;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.spi.Literal;
import java.math.BigDecimal;
import java.util.Map;

/**
 * One of Jakarta's bounds where {@link BetweenRule} would differ: on text, beyond 2^53, and on a floating value, which
 * counts as the decimal that it prints as once it is widened to a double.
 *
 * @param bound a decimal
 * @param lower whether values must lie above it
 * @param inclusive whether the bound itself passes
 */
public record JakartaBoundRule(String bound, boolean lower, boolean inclusive) implements CellRule {
    /** The rule of ours that names the same bound. */
    public BetweenRule asBetween() {
        Literal literal = Literal.number(bound);
        return lower
                ? new BetweenRule(literal, !inclusive, null, false)
                : new BetweenRule(null, false, literal, !inclusive);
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
        BigDecimal limit = new BigDecimal(bound);
        if (column.type() instanceof TextType) {
            return new NumericTextTest(number -> allows(number.compareTo(limit)));
        }
        if (column.type() instanceof FloatingType floating) {
            double edge = outermost(floating, limit);
            return lower
                    ? new DoubleRange(edge, Double.POSITIVE_INFINITY)
                    : new DoubleRange(Double.NEGATIVE_INFINITY, edge);
        }
        Range range = lower
                ? Ranges.of(column.numeric(), limit, !inclusive, null, false)
                : Ranges.of(column.numeric(), null, false, limit, !inclusive);
        return Ranges.nonEmpty(range, this, column);
    }

    /** Starts just outside the bound, and steps inward to the first value that passes. */
    private double outermost(FloatingType type, BigDecimal limit) {
        int inward = lower ? 1 : -1;
        double value = -inward * type.above(-inward * type.nearest(bound));
        while (!allows(
                Double.isInfinite(value)
                        ? (int) Math.signum(value)
                        : BigDecimal.valueOf(value).compareTo(limit))) {
            value = inward * type.above(inward * value);
        }
        return value;
    }

    private boolean allows(int comparison) {
        return comparison == 0 ? inclusive : (comparison > 0) == lower;
    }
}
