package dev.rowpact.spi;

import org.jspecify.annotations.Nullable;

/** One comparison in a chain, between a column and a literal. Only the runtime implements this. */
public interface LiteralLink {
    /** Compares an integer or a character. */
    Link.Outcome judge(long value);

    /** Compares a floating value. */
    Link.Outcome judge(double value);

    /** Compares a value of the column's type. */
    Link.Outcome judge(@Nullable Object value);
}
