package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.BoxedTest;
import dev.rowpact.internal.checks.NotTest;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.spi.Literal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code @Outside}. */
public record OutsideRule(@Nullable Literal min, @Nullable Literal max) implements CellRule {
    @Override
    public String name() {
        return "outside";
    }

    @Override
    public String describe() {
        return "not " + inside().describe();
    }

    @Override
    public Map<String, String> settings() {
        return inside().settings();
    }

    @Override
    public String complaint(Object value) {
        return value instanceof Number number && Double.isNaN(number.doubleValue())
                ? "fails every bound"
                : "is " + inside().describe() + ", which is excluded";
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        CellTest inside = inside().test(column);
        if (inside.takesPrimitives()) {
            return new NotTest(inside, false);
        }
        // Only NaN is unordered against itself.
        return new BoxedTest(
                column.type(), value -> !inside.test(value) && column.type().compare(value, value) == 0);
    }

    private BetweenRule inside() {
        return new BetweenRule(min, false, max, false);
    }
}
