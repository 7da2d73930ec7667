package dev.rowpact.internal.engine;

import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Thrown;
import org.jspecify.annotations.Nullable;

/** Passes on what a user's code threw, for a run that was asked to. */
final class Rethrowing {
    private Rethrowing() {}

    /** Throws for the earliest row, so that the exception does not depend on how the rows were divided. */
    static void firstOf(Batch batch) {
        int firstRow = batch.size();
        Runnable first = () -> {};
        for (BoundRule rule : batch.schema.rules()) {
            Failures failures = batch.failures(rule.index());
            for (int i = 0; i < failures.count() && failures.row(i) < firstRow; i++) {
                Object detail = batch.detail(rule, i);
                if (causeOf(detail) != null) {
                    firstRow = failures.row(i);
                    first = () ->
                            ifThrown(detail, rule.info(), batch.plan.secrecy().hides(rule));
                }
            }
        }
        for (NestedFindings.Placed placed : batch.nested().findings) {
            if (placed.finding().row() < firstRow && causeOf(placed.detail()) != null) {
                firstRow = (int) placed.finding().row();
                first = () -> ifThrown(placed.detail(), placed.finding().rule(), placed.isHiddenIn(batch.plan));
            }
        }
        first.run();
    }

    /** Does nothing for a detail that holds no exception. */
    static void ifThrown(@Nullable Object detail, RuleInfo rule, boolean hidesValues) {
        Throwable thrown = causeOf(detail);
        if (thrown == null) {
            return;
        }
        if (hidesValues) {
            IllegalStateException bare = new IllegalStateException(
                    rule.id() + " threw " + thrown.getClass().getName() + ", whose message is hidden");
            bare.setStackTrace(thrown.getStackTrace());
            throw bare;
        }
        throw unchecked(thrown, rule.id());
    }

    /** The exception to pass on, unless it is an error, which is thrown at once. */
    static RuntimeException unchecked(Throwable thrown, String thrower) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException unchecked
                ? unchecked
                : new IllegalStateException(thrower + " threw " + Words.describe(thrown), thrown);
    }

    private static @Nullable Throwable causeOf(@Nullable Object detail) {
        if (detail instanceof Thrown thrown) {
            return thrown.cause();
        }
        if (detail instanceof BoundRule.FailedCondition condition) {
            return condition.thrown();
        }
        return detail instanceof Throwable thrown ? thrown : null;
    }
}
