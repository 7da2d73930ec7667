package dev.rowpact.internal.block;

import dev.rowpact.internal.text.Bytes;
import java.util.BitSet;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Records, lists, sets and maps. One from a source is built only when someone asks for it. */
public final class NestedVector extends Vector {
    private final BitSet partial = new BitSet();
    private @Nullable Object[] values = new Object[0];
    private int[] sizes = new int[0];
    private IntFunction<@Nullable Object> builder = row -> null;

    /** The number of elements of a list, set or map. */
    public static int sizeOf(Object value) {
        return value instanceof Map<?, ?> map ? map.size() : value instanceof Collection<?> items ? items.size() : 1;
    }

    public void buildWith(IntFunction<@Nullable Object> builder) {
        this.builder = builder;
    }

    public void setUnbuilt(int row, int size) {
        values[row] = null;
        sizes[row] = size;
    }

    /** Marks a value with a part that could not be read, so that it is never handed to user code. */
    public void setPartial(int row) {
        partial.set(row);
    }

    public int size(int row) {
        return sizes[row];
    }

    @Override
    public void reset(int rows, Bytes bytes) {
        super.reset(rows, bytes);
        partial.clear();
    }

    @Override
    public boolean isWhole(int row) {
        return !isUnreadable(row) && !partial.get(row);
    }

    @Override
    public void set(int row, Object value) {
        values[row] = value;
        sizes[row] = sizeOf(value);
    }

    @Override
    public Object get(int row) {
        Object value = values[row];
        if (value == null) {
            // A record that could not be built is still there, for rules that only ask whether it is.
            value = Objects.requireNonNullElseGet(builder.apply(row), Object::new);
            values[row] = value;
        }
        return value;
    }

    @Override
    void allocate(int capacity) {
        values = new Object[capacity];
        sizes = new int[capacity];
    }
}
