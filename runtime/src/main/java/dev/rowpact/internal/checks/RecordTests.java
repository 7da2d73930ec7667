package dev.rowpact.internal.checks;

import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.types.DateType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.ValueType;

/** Fits tests to values as records hold them. */
public final class RecordTests {
    private RecordTests() {}

    /** A test with the same answers, which takes a component's value whether that is a primitive or not. */
    public static CellTest of(ValueType type, CellTest test) {
        if (type instanceof TextType) {
            return ValueSets.forStrings(test);
        }
        return type instanceof DateType ? DateRange.insteadOf(test) : BoxedTest.around(type, test);
    }
}
