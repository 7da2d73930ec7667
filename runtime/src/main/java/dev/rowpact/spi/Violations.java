package dev.rowpact.spi;

import org.jspecify.annotations.Nullable;

/** Hears what a generated validator finds in a record. Each method answers whether the record is still valid. */
public interface Violations {
    /** The rule failed. The detail is what a check returned or threw. */
    boolean add(RuleHandle rule, @Nullable Object detail);

    /** The rule does not apply to this record. */
    boolean skip(RuleHandle rule);

    /** The column is null, so its cell rules do not apply. */
    boolean skipNull(int column);

    /** The rule failed. */
    default boolean add(RuleHandle rule) {
        return add(rule, null);
    }

    /** Records what a comparison came to. */
    default boolean compared(RuleHandle rule, Link.Outcome outcome) {
        return outcome == Link.Outcome.HOLDS || (outcome == Link.Outcome.FAILS ? add(rule) : skip(rule));
    }
}
