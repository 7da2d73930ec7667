package dev.rowpact;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.query.RowFilter;
import dev.rowpact.internal.query.RowOrder;
import dev.rowpact.internal.types.ColumnClass;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.RecordBinding;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a column needs to reach into its records. */
record ColumnAccess<T>(Schema schema, BoundColumn column, RecordBinding<T> binding) {
    /** The column as the class that suits its type, which is the class that the processor declares for it. */
    Column<T, ?> toColumn(boolean key) {
        ValueType type = column.type();
        return switch (ColumnClass.of(type, column.spec().isPrimitive())) {
            case BOOLEAN -> key ? new BooleanColumn.Key<>(this) : new BooleanColumn<>(this);
            case CHAR -> key ? new CharColumn.Key<>(this) : new CharColumn<>(this);
            case BYTE -> key ? new ByteColumn.Key<>(this) : new ByteColumn<>(this);
            case SHORT -> key ? new ShortColumn.Key<>(this) : new ShortColumn<>(this);
            case INT -> key ? new IntColumn.Key<>(this) : new IntColumn<>(this);
            case LONG -> key ? new LongColumn.Key<>(this) : new LongColumn<>(this);
            case FLOAT -> key ? new FloatColumn.Key<>(this) : new FloatColumn<>(this);
            case DOUBLE -> key ? new DoubleColumn.Key<>(this) : new DoubleColumn<>(this);
            case NUMBER -> key ? new NumberColumn.Key<>(this) : new NumberColumn<>(this);
            case TEXT -> key ? new TextColumn.Key<>(this) : new TextColumn<>(this);
            case ORDERED -> key ? new OrderedColumn.Key<>(this) : new OrderedColumn<>(this);
            case PLAIN -> key ? new Column.Key<>(this) : new Column<>(this);
        };
    }

    void requireIn(Schema expected) {
        if (schema != expected) {
            throw notIn(expected.spec().name());
        }
    }

    IllegalArgumentException notIn(String contract) {
        return new IllegalArgumentException(schema.spec().name() + "."
                + column.spec().component() + " is not a column of this contract, " + contract);
    }

    @Nullable
    Object get(T row) {
        return binding.get(row, column.index());
    }

    long getLong(T row) {
        return binding.getLong(row, column.index());
    }

    double getDouble(T row) {
        return binding.getDouble(row, column.index());
    }

    T with(T row, @Nullable Object value) {
        return binding.create(index -> index == column.index() ? value : binding.get(row, index));
    }

    /** The rows whose value is not null and passes, tested without boxing where the component is a primitive. */
    Predicate<T> where(CellTest test) {
        return new RowFilter.OnCell<>(schema, column.index(), test, onRecords(test));
    }

    /** The rows whose value is null. */
    Predicate<T> whereNull() {
        return new RowFilter.OnNull<>(schema, column.index(), row -> get(row) == null);
    }

    private Predicate<T> onRecords(CellTest test) {
        if (column.spec().isPrimitive() && column.type() instanceof IntegerType) {
            return row -> test.test(getLong(row));
        }
        if (column.spec().isPrimitive() && column.type() instanceof FloatingType) {
            return row -> test.test(getDouble(row));
        }
        return row -> {
            Object value = get(row);
            return value != null && test.test(value);
        };
    }

    /** Nulls come last in both directions, and NaN is above every number. */
    Comparator<T> order(int direction) {
        return new RowOrder<>(
                List.of(new RowOrder.Key(schema, column.index(), direction, false)), onRecords(direction));
    }

    private Comparator<T> onRecords(int direction) {
        ValueType type = column.type();
        if (column.spec().isPrimitive() && type instanceof IntegerType) {
            return (a, b) -> direction * Long.compare(getLong(a), getLong(b));
        }
        if (column.spec().isPrimitive() && type instanceof FloatingType) {
            return (a, b) -> direction * Double.compare(getDouble(a) + 0.0, getDouble(b) + 0.0);
        }
        return (a, b) -> {
            Object left = get(a);
            Object right = get(b);
            if (left == null || right == null) {
                return Boolean.compare(left == null, right == null);
            }
            return direction
                    * (type instanceof FloatingType
                            ? Double.compare((Double) type.canonical(left), (Double) type.canonical(right))
                            : type.compare(left, right));
        };
    }
}
