package dev.rowpact.internal.arrays;

import dev.rowpact.format.RowSink;
import dev.rowpact.internal.block.DoubleVector;
import dev.rowpact.internal.block.LongVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.LongBacked;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.UuidType;
import dev.rowpact.internal.types.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One column that a user holds in memory. */
@SuppressWarnings("ArrayRecordComponent")
public interface ArrayColumn {
    int size();

    @Nullable
    Object get(int row);

    /** Gives a cell to be read as one of any typed source. */
    default void write(int row, RowSink sink, int field) {
        sink.value(field, get(row));
    }

    /** Whether every value is one of a column's type as it is, so that {@link #load} may stand in for reading. */
    boolean fits(BoundColumn column);

    /** Whether loading copies nothing. */
    default boolean isViewed() {
        return false;
    }

    void load(Vector vector, int from, int rows, Bytes bytes);

    record Doubles(double[] array) implements ArrayColumn {
        @Override
        public int size() {
            return array.length;
        }

        @Override
        public Object get(int row) {
            return array[row];
        }

        @Override
        public void write(int row, RowSink sink, int field) {
            sink.floating(field, array[row]);
        }

        @Override
        public boolean fits(BoundColumn column) {
            return column.type() == FloatingType.DOUBLE;
        }

        @Override
        public boolean isViewed() {
            return true;
        }

        @Override
        public void load(Vector vector, int from, int rows, Bytes bytes) {
            ((DoubleVector) vector).view(array, from, rows);
        }
    }

    record Longs(long[] array) implements ArrayColumn {
        @Override
        public int size() {
            return array.length;
        }

        @Override
        public Object get(int row) {
            return array[row];
        }

        @Override
        public void write(int row, RowSink sink, int field) {
            sink.integer(field, array[row]);
        }

        @Override
        public boolean fits(BoundColumn column) {
            return column.type() == IntegerType.LONG;
        }

        @Override
        public boolean isViewed() {
            return true;
        }

        @Override
        public void load(Vector vector, int from, int rows, Bytes bytes) {
            ((LongVector) vector).view(array, from, rows);
        }
    }

    record Floats(float[] array) implements ArrayColumn {
        @Override
        public int size() {
            return array.length;
        }

        @Override
        public Object get(int row) {
            return array[row];
        }

        @Override
        public boolean fits(BoundColumn column) {
            return column.type() == FloatingType.FLOAT;
        }

        @Override
        public void load(Vector vector, int from, int rows, Bytes bytes) {
            vector.reset(rows, bytes);
            double[] values = ((DoubleVector) vector).values();
            for (int row = 0; row < rows; row++) {
                values[row] = array[from + row];
            }
        }
    }

    record Ints(int[] array) implements ArrayColumn {
        @Override
        public int size() {
            return array.length;
        }

        @Override
        public Object get(int row) {
            return array[row];
        }

        @Override
        public void write(int row, RowSink sink, int field) {
            sink.integer(field, array[row]);
        }

        @Override
        public boolean fits(BoundColumn column) {
            return column.type() == IntegerType.INT || column.type() == IntegerType.LONG;
        }

        @Override
        public void load(Vector vector, int from, int rows, Bytes bytes) {
            vector.reset(rows, bytes);
            long[] values = ((LongVector) vector).values();
            for (int row = 0; row < rows; row++) {
                values[row] = array[from + row];
            }
        }
    }

    record Booleans(boolean[] array) implements ArrayColumn {
        @Override
        public int size() {
            return array.length;
        }

        @Override
        public Object get(int row) {
            return array[row];
        }

        @Override
        public boolean fits(BoundColumn column) {
            return column.type() instanceof BooleanType;
        }

        @Override
        public void load(Vector vector, int from, int rows, Bytes bytes) {
            vector.reset(rows, bytes);
            long[] values = ((LongVector) vector).values();
            for (int row = 0; row < rows; row++) {
                values[row] = array[from + row] ? 1 : 0;
            }
        }
    }

    record Values(List<?> list) implements ArrayColumn {
        @Override
        public int size() {
            return list.size();
        }

        @Override
        public @Nullable Object get(int row) {
            return list.get(row);
        }

        @Override
        public boolean fits(BoundColumn column) {
            Class<?> wanted = classOf(column);
            for (int row = 0; wanted != null && row < list.size(); row++) {
                Object value = list.get(row);
                if (value != null
                        && (!wanted.isInstance(value) || (value instanceof String text && hasLoneSurrogate(text)))) {
                    return false;
                }
            }
            return wanted != null;
        }

        @Override
        public void load(Vector vector, int from, int rows, Bytes bytes) {
            vector.reset(rows, bytes);
            for (int row = 0; row < rows; row++) {
                Object value = list.get(from + row);
                if (value == null) {
                    vector.setNull(row);
                } else {
                    vector.set(row, value);
                }
            }
        }

        /** The class whose instances reading would only give back, or null where reading has limits or runs user code. */
        private static @Nullable Class<?> classOf(BoundColumn column) {
            ValueType type = column.type();
            if (type instanceof TextType
                    || type instanceof EnumType
                    || type instanceof TemporalType
                    || type instanceof UuidType) {
                return column.spec().javaType();
            }
            if (type instanceof FloatingType floating) {
                return floating.fromDouble(0).getClass();
            }
            return type instanceof IntegerType || type instanceof BooleanType
                    ? ((LongBacked) type).fromLong(0).getClass()
                    : null;
        }

        private static boolean hasLoneSurrogate(String text) {
            for (int at = 0; at < text.length(); at++) {
                if (Character.isSurrogate(text.charAt(at))
                        && !Character.isSupplementaryCodePoint(text.codePointAt(at++))) {
                    return true;
                }
            }
            return false;
        }
    }
}
