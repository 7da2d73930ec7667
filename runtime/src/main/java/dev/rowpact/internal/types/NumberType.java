package dev.rowpact.internal.types;

import java.math.BigDecimal;

/** What the numeric types share. */
public interface NumberType {
    /** Whether the type holds whole numbers only. */
    boolean isWhole();

    /** The type's value for a decimal, which a floating type rounds and no other type may. */
    Object fromDecimal(BigDecimal decimal) throws Unreadable;
}
