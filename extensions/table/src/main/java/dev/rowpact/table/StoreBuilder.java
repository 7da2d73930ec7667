package dev.rowpact.table;

import dev.rowpact.internal.block.DoubleVector;
import dev.rowpact.internal.block.LongVector;
import dev.rowpact.internal.block.PackedVector;
import dev.rowpact.internal.block.Packing;
import dev.rowpact.internal.block.TextVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.LongBacked;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.ValueType;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Collects a column from the engine's vectors. */
final class StoreBuilder {
    private static final int BLOCK_ROWS = 4096;
    static final int MOST_ROWS = 1 << 28;

    private final ValueType type;
    private final BitSet nulls = new BitSet();
    private final TextPool pool = new TextPool();
    /** Null once a value has not fitted. */
    private @Nullable Packing packing;

    private long[] longs = {};
    private double[] doubles = {};
    private int[] codes = {};
    private @Nullable Object[] objects = {};
    private int size;

    StoreBuilder(ValueType type) {
        this.type = type;
        this.packing = Packing.of(type);
    }

    /** A store of values that have the type's class. */
    static Store of(ValueType type, int size, IntFunction<@Nullable Object> values) {
        StoreBuilder builder = new StoreBuilder(type);
        Vector vector = Vector.of(type);
        Bytes bytes = new Bytes();
        for (int from = 0; from < size; from += BLOCK_ROWS) {
            int rows = Math.min(BLOCK_ROWS, size - from);
            bytes.resize(0);
            vector.reset(rows, bytes);
            for (int row = 0; row < rows; row++) {
                Object value = values.apply(from + row);
                if (value == null) {
                    vector.setNull(row);
                } else {
                    vector.set(row, value);
                }
            }
            builder.append(vector, rows);
        }
        return builder.build();
    }

    /** An unreadable cell is kept as a null, in a table that its report will refuse. */
    void append(Vector vector, int rows) {
        if (rows > MOST_ROWS - size) {
            throw new IllegalArgumentException("a table holds at most " + Words.count(MOST_ROWS, "row"));
        }
        for (int row = 0; vector.hasGaps() && row < rows; row++) {
            if (!vector.hasValue(row)) {
                nulls.set(size + row);
            }
        }
        if (vector instanceof LongVector from) {
            longs = size + rows <= longs.length ? longs : Arrays.copyOf(longs, roomFor(rows));
            System.arraycopy(from.array(), from.offset(), longs, size, rows);
        } else if (vector instanceof DoubleVector from) {
            doubles = size + rows <= doubles.length ? doubles : Arrays.copyOf(doubles, roomFor(rows));
            System.arraycopy(from.array(), from.offset(), doubles, size, rows);
        } else if (vector instanceof TextVector from) {
            appendTexts(from, rows);
        } else if (packing == null || !appendPacked((PackedVector) vector, packing, rows)) {
            appendObjects(vector, rows);
        }
        size += rows;
    }

    Store build() {
        if (type instanceof LongBacked backed) {
            nulls.stream().forEach(row -> longs[row] = 0);
            return new LongStore(backed, Arrays.copyOf(longs, size), nulls);
        }
        if (type instanceof FloatingType floating) {
            nulls.stream().forEach(row -> doubles[row] = 0);
            return new DoubleStore(floating, Arrays.copyOf(doubles, size), nulls);
        }
        if (type instanceof TextType) {
            return new TextStore(Arrays.copyOf(codes, size), pool, nulls);
        }
        return packing != null
                ? new PackedStore(type, packing, Arrays.copyOf(longs, size), nulls)
                : new ObjectStore(type, Arrays.copyOf(objects, size), nulls);
    }

    private void appendTexts(TextVector texts, int rows) {
        codes = size + rows <= codes.length ? codes : Arrays.copyOf(codes, roomFor(rows));
        for (int row = 0; row < rows; row++) {
            if (texts.hasValue(row)) {
                codes[size + row] = pool.add(texts.bytes(), texts.start(row), texts.end(row));
            }
        }
    }

    /** Returns false, with the earlier rows turned into objects, if a value does not fit. */
    private boolean appendPacked(PackedVector vector, Packing how, int rows) {
        longs = size + rows <= longs.length ? longs : Arrays.copyOf(longs, roomFor(rows));
        for (int row = 0; row < rows; row++) {
            long packed = vector.hasValue(row) ? vector.packed()[row] : 0;
            longs[size + row] = packed == Packing.NONE ? how.pack(vector.get(row)) : packed;
            if (longs[size + row] == Packing.NONE) {
                objects = new Object[size];
                Arrays.setAll(objects, earlier -> how.unpack(longs[earlier]));
                longs = new long[0];
                packing = null;
                return false;
            }
        }
        return true;
    }

    private void appendObjects(Vector vector, int rows) {
        objects = size + rows <= objects.length ? objects : Arrays.copyOf(objects, roomFor(rows));
        for (int row = 0; row < rows; row++) {
            objects[size + row] = vector.hasValue(row) ? vector.get(row) : null;
        }
    }

    private int roomFor(int rows) {
        return size + size / 2 + rows;
    }
}
