package dev.rowpact.internal.model;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.Vector;
import org.jspecify.annotations.Nullable;

/** A cell rule made ready for one type. */
public interface CellTest {
    /** Stands where a rule is no cell rule. */
    CellTest NONE = new CellTest() {
        @Override
        public boolean test(Object value) {
            throw new IllegalStateException("not a cell rule");
        }
    };

    boolean test(Object value);

    /** For a type that is held as longs. Tests that are on hot paths override this, and so avoid boxing. */
    default boolean test(long value) {
        throw new IllegalStateException("not a test of integers");
    }

    default boolean test(double value) {
        throw new IllegalStateException("not a test of floating values");
    }

    /** Tests a block's column. Common tests override this with a loop of their own, which the JIT can specialise. */
    default void scan(Block block, int column, Failures out) {
        Vector values = block.vector(column);
        for (int row = 0, size = block.size(); row < size; row++) {
            if (values.hasValue(row) && !test(values.get(row))) {
                out.add(row);
            }
        }
    }

    /** What follows a failing value in its message, where the rule's usual words would mislead. */
    default @Nullable String complaint(Object value) {
        return null;
    }

    /** What a user's code throws for a failing value. */
    default @Nullable Throwable thrownFor(Object value) {
        return null;
    }

    /** Whether the overloads for primitives work. */
    default boolean takesPrimitives() {
        return false;
    }

    /** False for a test that depends on user code or on the run. */
    default boolean isKnownAtBuildTime() {
        return true;
    }

    default CellTest forRun(RunContext context) {
        return this;
    }
}
