package dev.rowpact.spi;

import dev.rowpact.internal.model.CellTest;
import org.jspecify.annotations.Nullable;

/** One comparison in a chain, between a column and a literal. */
public record LiteralLink(CellTest test) {
    /** Compares an integer or a character. */
    public Link.Outcome judge(long value) {
        return Link.Outcome.of(test.test(value));
    }

    /** Compares a floating value. */
    public Link.Outcome judge(double value) {
        return Link.Outcome.of(test.test(value));
    }

    /** Compares a value of the column's type. */
    public Link.Outcome judge(@Nullable Object value) {
        return value == null ? Link.Outcome.SKIPPED : Link.Outcome.of(test.test(value));
    }
}
