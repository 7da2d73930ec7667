package dev.rowpact.documents.internal.load;

import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.spi.rules.BetweenRule;
import java.math.BigInteger;

/** Gives a column the narrowest type for integers of a width, and bounds where that type is wider. */
public final class WholeNumbers {
    private WholeNumbers() {}

    public static void set(ColumnDraft column, boolean signed, int bits, Place at) {
        int needed = signed ? bits : bits + 1;
        column.type(
                needed <= 8
                        ? Byte.class
                        : needed <= 16
                                ? Short.class
                                : needed <= 32 ? Integer.class : needed <= 64 ? Long.class : BigInteger.class);
        if (!signed || bits > 64) {
            BigInteger end = BigInteger.ONE.shiftLeft(needed - 1);
            column.rule(
                    new BetweenRule(
                            RuleValues.of(signed ? end.negate() : BigInteger.ZERO),
                            false,
                            RuleValues.of(end.subtract(BigInteger.ONE)),
                            false),
                    at);
        }
    }
}
