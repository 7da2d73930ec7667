package dev.rowpact.internal.checks;

import dev.rowpact.internal.model.CellTest;
import dev.rowpact.spi.Link;
import dev.rowpact.spi.LiteralLink;
import org.jspecify.annotations.Nullable;

/** A link with a literal, as a test of its column's values. */
public record TestedLink(CellTest test) implements LiteralLink {
    @Override
    public Link.Outcome judge(long value) {
        return TypedLink.outcomeOf(test.test(value));
    }

    @Override
    public Link.Outcome judge(double value) {
        return TypedLink.outcomeOf(test.test(value));
    }

    @Override
    public Link.Outcome judge(@Nullable Object value) {
        return value == null ? Link.Outcome.SKIPPED : TypedLink.outcomeOf(test.test(value));
    }
}
