package dev.rowpact.internal.checks;

import dev.rowpact.internal.model.CellTest;

/** The opposite of a test that takes primitives, so that they need no box. NaN passes only where that is asked for. */
public record NotTest(CellTest opposite, boolean passesNaN) implements CellTest {
    @Override
    public boolean test(long value) {
        return !opposite.test(value);
    }

    @Override
    public boolean test(double value) {
        return !opposite.test(value) && (passesNaN || !Double.isNaN(value));
    }

    @Override
    public boolean test(Object value) {
        return (value instanceof Double || value instanceof Float)
                ? test(((Number) value).doubleValue())
                : !opposite.test(value);
    }

    @Override
    public boolean takesPrimitives() {
        return true;
    }
}
