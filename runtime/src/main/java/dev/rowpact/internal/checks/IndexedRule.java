package dev.rowpact.internal.checks;

import dev.rowpact.internal.model.CellTest;
import dev.rowpact.spi.RuleHandle;

/**
 * A rule of a contract, for generated code to keep in a constant. As a record its fields are constants to the JIT too,
 * which then compiles a test as it would a hand-written condition.
 */
public record IndexedRule(int index, CellTest cellTest) implements RuleHandle {
    @Override
    public boolean test(long value) {
        return cellTest.test(value);
    }

    @Override
    public boolean test(double value) {
        return cellTest.test(value);
    }

    @Override
    public boolean test(Object value) {
        return cellTest.test(value);
    }
}
