package dev.rowpact.internal.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A column's finite values in ascending order, where they are not on this machine. */
public interface Ranking {
    long size();

    /** The value of a rank from 0, or with a centre, the distance from it that has this rank among all distances. */
    BigDecimal select(long rank, @Nullable BigDecimal centre);
}
