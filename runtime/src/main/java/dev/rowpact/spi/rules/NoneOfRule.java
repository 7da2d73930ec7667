package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.BoxedTest;
import dev.rowpact.internal.checks.NotTest;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.spi.Literal;
import java.util.List;
import java.util.Map;

/** {@code @NoneOf}. */
public record NoneOfRule(List<Literal> values, boolean ignoreCase) implements CellRule {
    @Override
    public String name() {
        return "none-of";
    }

    @Override
    public String describe() {
        return "none of " + forbidden().listed();
    }

    @Override
    public Map<String, String> settings() {
        return forbidden().settings();
    }

    @Override
    public String complaint(Object value) {
        return "is among the forbidden values, " + forbidden().listed();
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        if (values.isEmpty()) {
            throw new DefinitionException("lists nothing, so it would never fail");
        }
        CellTest listed = forbidden().test(column);
        return listed.takesPrimitives()
                ? new NotTest(listed, true)
                : new BoxedTest(column.type(), value -> !listed.test(value));
    }

    private OneOfRule forbidden() {
        return new OneOfRule(values, ignoreCase);
    }
}
