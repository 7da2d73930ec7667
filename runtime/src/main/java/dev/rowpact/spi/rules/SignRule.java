package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.Ranges;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.spi.Literal;

/** {@code @Positive}, {@code @Negative}, {@code @NonNegative} and {@code @NonPositive}. */
public record SignRule(boolean positive, boolean zeroPasses) implements CellRule {
    @Override
    public String name() {
        return (zeroPasses ? "non-" : "") + (positive != zeroPasses ? "positive" : "negative");
    }

    @Override
    public String describe() {
        return zeroPasses ? "zero or " + (positive ? "above" : "below") : name();
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        boolean duration = column.type() instanceof TemporalType time && time.kind() == TimeKind.DURATION;
        if (!duration && !(column.type() instanceof NumberType)) {
            throw DefinitionException.misfit(column.type(), "numbers and durations");
        }
        Literal zero = Literal.of(duration ? "PT0S" : "0");
        return Ranges.of(column, positive ? zero : null, !zeroPasses, positive ? null : zero, !zeroPasses);
    }
}
