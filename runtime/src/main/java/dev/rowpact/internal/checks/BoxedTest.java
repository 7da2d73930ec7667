package dev.rowpact.internal.checks;

import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.LongBacked;
import dev.rowpact.internal.types.ValueType;
import java.util.function.Predicate;

/** A test of boxed values, for rules that are not on hot paths. */
public record BoxedTest(ValueType type, Predicate<Object> passes) implements CellTest {
    @Override
    public boolean test(Object value) {
        return passes.test(value);
    }

    @Override
    public boolean test(long value) {
        return test(((LongBacked) type).fromLong(value));
    }

    @Override
    public boolean test(double value) {
        return test(((FloatingType) type).fromDouble(value));
    }

    /** Hands primitives to a test that has no overloads for them. */
    public static CellTest around(ValueType type, CellTest test) {
        return test.takesPrimitives()
                        || type.storage() == ValueType.Storage.TEXT
                        || type.storage() == ValueType.Storage.OBJECT
                ? test
                : new BoxedTest(type, test::test);
    }

    @Override
    public boolean takesPrimitives() {
        return true;
    }
}
