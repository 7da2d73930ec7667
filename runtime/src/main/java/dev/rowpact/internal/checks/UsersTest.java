package dev.rowpact.internal.checks;

import dev.rowpact.ValueCheck;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.types.UserCode;
import org.jspecify.annotations.Nullable;

/** A user's own test of single values. What it throws fails the value. */
public record UsersTest(ValueCheck<Object> check) implements CellTest {
    @Override
    public boolean test(Object value) {
        try {
            return check.test(value);
        } catch (Throwable thrown) {
            UserCode.rethrowIfFatal(thrown);
            return false;
        }
    }

    @Override
    public @Nullable String complaint(Object value) {
        try {
            return check.test(value) ? null : check.complaint(value);
        } catch (Throwable thrown) {
            return "made the rule throw " + UserCode.describe(thrown);
        }
    }

    @Override
    public @Nullable Throwable thrownFor(Object value) {
        try {
            check.test(value);
            return null;
        } catch (Throwable thrown) {
            return thrown;
        }
    }

    @Override
    public boolean isKnownAtBuildTime() {
        return false;
    }
}
