package dev.rowpact.internal.profile;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.DoubleVector;
import dev.rowpact.internal.block.LongVector;
import dev.rowpact.internal.block.PackedVector;
import dev.rowpact.internal.block.Packing;
import dev.rowpact.internal.block.TextVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.UserCode;
import dev.rowpact.internal.types.ValueType;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one column of one block adds to its statistics. Any thread can work that out, and it is used again for later blocks. */
public final class VectorProfile {
    private final ValueType type;
    private final boolean countsOnly;
    private final ValueKeys objectKeys = new ValueKeys();
    private @Nullable Vector vector;

    /** The row of each value, and its key. */
    private int[] rows = new int[0];

    private long[] keys = new long[0];
    private int values;
    private int nulls;
    private int unreadable;
    private Spread spread = Spread.NONE;

    public VectorProfile(ValueType type, boolean countsOnly) {
        this.type = type;
        this.countsOnly = countsOnly;
    }

    /** The vector must stay as it is until this has been added to a {@link ColumnProfile}. */
    public void summarise(Vector vector, int size) {
        this.vector = vector;
        findValues(vector, size);
        boolean primitive = readPrimitiveKeys(vector);
        if (!primitive) {
            readObjectKeys(vector);
        }
        unreadable = size - values - nulls;
        if (countsOnly || values == 0 || !type.isOrdered()) {
            spread = Spread.NONE;
        } else if (!primitive) {
            spread = ObjectSpreads.of(
                    type, IntStream.range(0, values).mapToObj(this::value).toList());
        } else if (vector instanceof TextVector text) {
            spread = PrimitiveSpreads.ofText(text, rows, values);
        } else {
            spread = type instanceof FloatingType floating
                    ? PrimitiveSpreads.ofDoubles(floating, keys, values)
                    : PrimitiveSpreads.ofLongs(type, vector, keys, rows, values);
        }
    }

    int values() {
        return values;
    }

    int nulls() {
        return nulls;
    }

    int unreadable() {
        return unreadable;
    }

    long[] keys() {
        return keys;
    }

    Spread spread() {
        return spread;
    }

    /** One of the values, counted without the gaps between them. */
    Object value(int index) {
        return requireNonNull(vector).get(rows[index]);
    }

    private void findValues(Vector vector, int size) {
        if (rows.length < size) {
            rows = new int[size + size / 4];
            keys = new long[rows.length];
        }
        int found = 0;
        for (int row = 0; row < size; row++) {
            rows[found] = row;
            found -= vector.valueMask(row);
        }
        values = found;
        nulls = vector.nullCount();
    }

    /** Returns false if a value is held as an object. */
    private boolean readPrimitiveKeys(Vector vector) {
        if (vector instanceof LongVector longs) {
            for (int i = 0; i < values; i++) {
                keys[i] = longs.longKey(rows[i]);
            }
        } else if (vector instanceof DoubleVector doubles) {
            for (int i = 0; i < values; i++) {
                keys[i] = doubles.longKey(rows[i]);
            }
        } else if (vector instanceof TextVector text) {
            for (int i = 0; i < values; i++) {
                keys[i] = ValueKeys.ofText(text.bytes(), text.start(rows[i]), text.end(rows[i]));
            }
        } else if (vector instanceof PackedVector packed) {
            for (int i = 0; i < values; i++) {
                if (packed.packed()[rows[i]] == Packing.NONE) {
                    return false;
                }
                keys[i] = packed.packing().order(packed.packed()[rows[i]]);
            }
        } else {
            return false;
        }
        return true;
    }

    /** Drops a nested value with a part that cannot be read, which then counts as unreadable. */
    private void readObjectKeys(Vector vector) {
        int kept = 0;
        for (int i = 0; i < values; i++) {
            try {
                if (vector.isWhole(rows[i])) {
                    keys[kept] = objectKeys.of(type, vector.get(rows[i]));
                    rows[kept++] = rows[i];
                }
            } catch (Throwable thrown) {
                UserCode.rethrowIfFatal(thrown);
            }
        }
        values = kept;
    }
}
