package dev.rowpact.table;

import dev.rowpact.internal.text.Words;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * A choice among the rows of one table, from comparing its series. It is immutable, and using it with other rows throws
 * {@link IllegalArgumentException}.
 */
public final class Mask {
    final BitSet chosen;
    final Object alignment;
    private final int size;

    Mask(BitSet chosen, int size, Object alignment) {
        this.chosen = chosen;
        this.size = size;
        this.alignment = alignment;
    }

    /** Equal lengths are not enough: after a sort they would pair the values of different rows. */
    static void requireAligned(Object alignment, Object other) {
        if (!alignment.equals(other)) {
            throw new IllegalArgumentException("this series or mask is of other rows; take it from the same table"
                    + " or group, after any filter or sort");
        }
    }

    /** The number of rows, chosen or not. */
    public int size() {
        return size;
    }

    /** The number of chosen rows. */
    public int count() {
        return chosen.cardinality();
    }

    /** Whether the row at an index, counted from 0, is chosen. */
    public boolean get(int index) {
        return chosen.get(Objects.checkIndex(index, size));
    }

    /** The rows that both choose. */
    public Mask and(Mask other) {
        requireAligned(alignment, other.alignment);
        return changed(rows -> rows.and(other.chosen));
    }

    /** The rows that either chooses. */
    public Mask or(Mask other) {
        requireAligned(alignment, other.alignment);
        return changed(rows -> rows.or(other.chosen));
    }

    /** All other rows, with those that a null kept out. */
    public Mask negate() {
        return changed(rows -> rows.flip(0, size));
    }

    @Override
    public String toString() {
        return Words.number(count()) + " of " + Words.count(size, "row");
    }

    private Mask changed(Consumer<BitSet> change) {
        BitSet rows = BitSet.valueOf(chosen.toLongArray());
        change.accept(rows);
        return new Mask(rows, size, alignment);
    }
}
