package dev.rowpact.internal.checks;

import dev.rowpact.internal.model.CellTest;
import org.jspecify.annotations.Nullable;

/** The values of an ordered type between two bounds. */
public interface Range extends CellTest {
    boolean isEmpty();

    /** The values in both this and another range of the same column. */
    Range intersect(Range other);

    /** The lower bound, if there is one. */
    @Nullable
    Object lower();

    @Nullable
    Object upper();
}
