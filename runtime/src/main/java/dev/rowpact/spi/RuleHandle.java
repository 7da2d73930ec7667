package dev.rowpact.spi;

import dev.rowpact.internal.model.CellTest;

/**
 * A rule of a contract, for generated code to keep in a constant. As a record its fields are constants to the JIT too,
 * which then compiles a test as it would a hand-written condition.
 */
public record RuleHandle(int index, CellTest cellTest) {
    /** Whether an integer or a character passes. */
    public boolean test(long value) {
        return cellTest.test(value);
    }

    /** Whether a floating value passes. */
    public boolean test(double value) {
        return cellTest.test(value);
    }

    /** Whether a value that is not null passes. */
    public boolean test(Object value) {
        return cellTest.test(value);
    }
}
