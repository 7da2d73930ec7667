package dev.rowpact.spi;

import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.types.UserCode;
import org.jspecify.annotations.Nullable;

/**
 * Hears what a generated validator finds in a record. Each method answers with bits of its own choice, and the validator
 * returns them all joined, so that a listener can learn about a record and keep no state.
 */
public interface Violations {
    /** The rule failed. The detail is what a check returned or threw. */
    long add(RuleHandle rule, @Nullable Object detail);

    /** The rule does not apply to this record. */
    long skip(RuleHandle rule);

    /** The column is null, so its cell rules without a condition do not apply. */
    long skipNull(int column);

    /** The rule failed. */
    default long add(RuleHandle rule) {
        return add(rule, null);
    }

    /** The rule's condition threw, which fails the rule. */
    default long conditionThrew(RuleHandle rule, Throwable thrown) {
        UserCode.rethrowIfFatal(thrown);
        return add(rule, new BoundRule.FailedCondition(thrown));
    }

    /** Records what a comparison came to. */
    default long compared(RuleHandle rule, Link.Outcome outcome) {
        return outcome == Link.Outcome.HOLDS ? 0 : outcome == Link.Outcome.FAILS ? add(rule) : skip(rule);
    }
}
