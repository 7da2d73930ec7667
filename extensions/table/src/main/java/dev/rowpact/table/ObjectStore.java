package dev.rowpact.table;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.types.ValueType;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values that fit no primitive. */
final class ObjectStore extends Store {
    private final @Nullable Object[] values;

    ObjectStore(ValueType type, @Nullable Object[] values, BitSet nulls) {
        super(type, values.length, nulls);
        this.values = values;
    }

    @Override
    Object value(int row) {
        return requireNonNull(values[row]);
    }

    @Override
    Store gather(int[] rows) {
        @Nullable Object[] gathered = new Object[rows.length];
        for (int i = 0; i < rows.length; i++) {
            gathered[i] = values[rows[i]];
        }
        return new ObjectStore(type, gathered, gatherNulls(rows));
    }

    @Override
    KeyNumbers keys() {
        Map<Object, Integer> seen = new HashMap<>();
        return KeyNumbers.of(size, nulls, row -> seen.computeIfAbsent(type.canonical(value(row)), key -> seen.size()));
    }
}
