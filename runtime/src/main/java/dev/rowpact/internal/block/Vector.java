package dev.rowpact.internal.block;

import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.DynamicType;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.LongBacked;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.ValueType;
import java.util.Arrays;
import java.util.BitSet;

/** One column of a block. A row holds a value, a null, or a cell that could not be read. */
public abstract class Vector implements Cloneable {
    private static final byte NULL = 1;
    private static final byte UNREADABLE = 2;

    private byte[] gaps = new byte[0];
    private int nulls;
    private int unreadable;

    /** The vector for a type. */
    public static Vector of(ValueType type) {
        return switch (type.storage()) {
            case LONG -> new LongVector((LongBacked) type);
            case DOUBLE -> new DoubleVector((FloatingType) type);
            case TEXT -> new TextVector();
            case OBJECT -> type instanceof NestedType ? new NestedVector() : ofObjects(type);
        };
    }

    private static Vector ofObjects(ValueType type) {
        if (type instanceof DynamicType) {
            return new DynamicVector();
        }
        Packing packing = Packing.of(type);
        return packing == null ? new ObjectVector(type) : new PackedVector(type, packing);
    }

    /** Makes room for a block's rows, each of which must then be set. Text is kept as slices of the given bytes. */
    public void reset(int rows, Bytes bytes) {
        if (clearGaps(rows)) {
            allocate(gaps.length);
        }
    }

    /** Marks so many rows as having values, and returns whether it had to grow for that. */
    final boolean clearGaps(int rows) {
        boolean grows = rows > gaps.length;
        if (grows) {
            gaps = new byte[rows + rows / 4];
        } else if (hasGaps()) {
            Arrays.fill(gaps, (byte) 0);
        }
        nulls = 0;
        unreadable = 0;
        return grows;
    }

    /** Whether any row is null or unreadable. */
    public final boolean hasGaps() {
        return nulls + unreadable > 0;
    }

    /** All bits for a row with a value, and else none, for loops that cannot afford a branch on nulls. */
    public final int valueMask(int row) {
        return (gaps[row] - 1) >> 31;
    }

    public final boolean hasValue(int row) {
        return gaps[row] == 0;
    }

    public final boolean isNull(int row) {
        return gaps[row] == NULL;
    }

    public final boolean isUnreadable(int row) {
        return gaps[row] == UNREADABLE;
    }

    /** Whether the cell, null or not, was read with all that is in it. */
    public boolean isWhole(int row) {
        return !isUnreadable(row);
    }

    /** The same values, with all other rows than these marked unreadable. */
    final Vector masked(BitSet kept, int rows) {
        try {
            Vector copy = (Vector) clone();
            copy.gaps = new byte[rows];
            copy.nulls = 0;
            copy.unreadable = 0;
            for (int row = 0; row < rows; row++) {
                if (!kept.get(row) || isUnreadable(row)) {
                    copy.setUnreadable(row);
                } else if (isNull(row)) {
                    copy.setNull(row);
                }
            }
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }

    public final int nullCount() {
        return nulls;
    }

    public final int unreadableCount() {
        return unreadable;
    }

    public final void setNull(int row) {
        gaps[row] = NULL;
        nulls++;
    }

    public final void setUnreadable(int row) {
        gaps[row] = UNREADABLE;
        unreadable++;
    }

    /** Puts a value in place of a null. */
    public final void fill(int row, Object value) {
        gaps[row] = 0;
        nulls--;
        set(row, value);
    }

    /** Puts a value in place of another, or of an unreadable cell. Not for a view. */
    public final void replace(int row, Object value) {
        unreadable -= isUnreadable(row) ? 1 : 0;
        gaps[row] = 0;
        set(row, value);
    }

    public abstract void set(int row, Object value);

    /** The value of a row that has one. */
    public abstract Object get(int row);

    /** Appends bytes that are equal exactly for equal values, and that no other value's bytes begin with. */
    public void appendKey(int row, Bytes key) {
        key.appendWord(longKey(row));
    }

    /** For a column of longs or doubles, a long that is equal exactly for equal values. */
    public long longKey(int row) {
        throw new IllegalStateException("no key fits in a long");
    }

    abstract void allocate(int capacity);
}
