package dev.rowpact.table;

import dev.rowpact.Column;
import dev.rowpact.Columns;
import dev.rowpact.Contract;
import dev.rowpact.Source;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import java.time.DateTimeException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;

/**
 * Converts to and from the data frames of Tablesaw. This class alone needs {@code tech.tablesaw:tablesaw-core}, which its
 * user must add as a dependency.
 */
public final class Tablesaw {
    private Tablesaw() {}

    /**
     * A copy of a table, in which nulls are missing values.
     *
     * @throws IllegalArgumentException if a column is nested, or Tablesaw would change a value or take it for a missing one
     */
    public static <T> tech.tablesaw.api.Table from(Table<T> table) {
        tech.tablesaw.api.Table frame =
                tech.tablesaw.api.Table.create(table.contract().name());
        for (int index = 0; index < table.contract().columns().size(); index++) {
            frame.addColumns(copy(table, index));
        }
        return frame;
    }

    /**
     * A checked copy of a Tablesaw table. For options, give its {@link #source} to {@link Table#of}.
     *
     * @throws dev.rowpact.InvalidDataException if it breaks the contract
     */
    public static <T> Table<T> toTable(Contract<T> contract, tech.tablesaw.api.Table frame) {
        return Table.of(contract, source(frame));
    }

    /**
     * A Tablesaw table as a source, to validate it or read its valid rows. Its missing values, NaN and empty text among
     * them, are nulls. It must not change while the source is in use.
     */
    public static Source source(tech.tablesaw.api.Table frame) {
        Columns columns = Columns.empty();
        for (tech.tablesaw.columns.Column<?> column : frame.columns()) {
            columns = with(columns, column);
        }
        return Source.of(columns, Objects.requireNonNullElse(frame.name(), "Tablesaw table"));
    }

    private static Columns with(Columns columns, tech.tablesaw.columns.Column<?> column) {
        if (column instanceof DoubleColumn doubles && doubles.countMissing() == 0) {
            return columns.with(column.name(), doubles.asDoubleArray());
        }
        if (column instanceof LongColumn longs && longs.countMissing() == 0) {
            return columns.with(column.name(), longs.asLongArray());
        }
        if (column instanceof IntColumn ints && ints.countMissing() == 0) {
            return columns.with(column.name(), ints.asIntArray());
        }
        return columns.with(
                column.name(),
                new LazyList<@Nullable Object>(column.size(), row -> column.isMissing(row) ? null : column.get(row)));
    }

    private static <T> tech.tablesaw.columns.Column<?> copy(Table<T> table, int index) {
        Column<T, ?> column = table.contract().columns().get(index);
        Store store = table.store(column);
        if (store.type instanceof NestedType) {
            throw new IllegalArgumentException(
                    column + " is nested, and Tablesaw has no such columns; map the table to a flat record first");
        }
        TablesawKind kind = TablesawKind.of(table.schema().columns().get(index));
        tech.tablesaw.columns.Column<?> copy = kind.columnType().create(column.name());
        for (int row = 0; row < store.size; row++) {
            if (store.isNull(row)) {
                copy.appendMissing();
                continue;
            }
            String harm = append(copy, kind, store.type, store.value(row));
            if (harm != null) {
                throw new IllegalArgumentException("row " + (row + 1) + ": " + Words.printable(column.name())
                        + ": Tablesaw would " + harm.formatted(CellText.of(table, column, row)));
            }
        }
        return copy;
    }

    /** Says what became of the value, if it cannot be read back. That needs no list of Tablesaw's markers and limits. */
    private static @Nullable String append(
            tech.tablesaw.columns.Column<?> copy, TablesawKind kind, ValueType type, Object value) {
        int row = copy.size();
        try {
            copy.appendObj(kind.there().apply(value));
            if (copy.isMissing(row)) {
                return "take %s for a missing value";
            }
            return type.canonical(value).equals(type.canonical(kind.back().apply(copy.get(row)))) ? null : "change %s";
        } catch (DateTimeException | Unreadable outOfItsRange) {
            return "change %s";
        }
    }
}
