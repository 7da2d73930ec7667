package dev.rowpact.table;

import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Compares cells of one column in two tables. */
final class CellComparison {
    private final Store left;
    private final Store right;
    private final @Nullable IntToLongFunction leftWords;
    private final @Nullable IntToLongFunction rightWords;
    private final Tolerance tolerance;

    CellComparison(Store left, Store right, Tolerance tolerance) {
        this.left = left;
        this.right = right;
        this.leftWords = KeyLookup.words(left);
        this.rightWords = KeyLookup.words(right);
        this.tolerance = tolerance;
    }

    boolean isSame(int leftRow, int rightRow) {
        if (left.isNull(leftRow) || right.isNull(rightRow)) {
            return left.isNull(leftRow) && right.isNull(rightRow);
        }
        if (leftWords != null
                && rightWords != null
                && leftWords.applyAsLong(leftRow) == rightWords.applyAsLong(rightRow)) {
            return true;
        }
        Object a = left.value(leftRow);
        Object b = right.value(rightRow);
        Object canonicalA = left.type.canonical(a);
        Object canonicalB = right.type.canonical(b);
        // A float's canonical form is a double, which prints as another decimal.
        return canonicalA.equals(canonicalB)
                || (a instanceof Float ? tolerance.covers(a, b) : tolerance.covers(canonicalA, canonicalB));
    }
}
