package dev.rowpact.documents.internal.load;

import dev.rowpact.documents.Row;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.Cells;
import dev.rowpact.spi.RecordBinding;
import dev.rowpact.spi.Violations;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Stands in for generated code. It runs no rule itself: the engine runs them all, on rows as it does on files. */
final class RowBinding implements RecordBinding<Row> {
    private final String contract;
    private final List<String> names;
    private final List<Class<?>> types;
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Function<Cells, @Nullable Object>> methods;

    RowBinding(String contract, List<ColumnSpec> columns, List<Function<Cells, @Nullable Object>> methods) {
        this.contract = contract;
        this.names = columns.stream().map(ColumnSpec::name).toList();
        this.types = columns.stream().<Class<?>>map(ColumnSpec::javaType).toList();
        this.methods = methods;
        names.forEach(name -> positions.put(name, positions.size()));
    }

    @Override
    public @Nullable Object get(Row row, int column) {
        return checked(row).get(column);
    }

    @Override
    public long getLong(Row row, int column) {
        return ((Cells) checked(row)::get).getLong(column);
    }

    @Override
    public double getDouble(Row row, int column) {
        return ((Cells) checked(row)::get).getDouble(column);
    }

    @Override
    public Row create(Cells cells) {
        @Nullable Object[] values = new Object[names.size()];
        Arrays.setAll(values, cells::get);
        return new Values(values);
    }

    @Override
    public @Nullable Object call(int method, Cells cells, @Nullable Row row) {
        return methods.get(method).apply(cells);
    }

    @Override
    public long validate(Row row, Violations out) {
        checked(row);
        return 0;
    }

    private Row checked(Row row) {
        if (row instanceof Values values && fits(values.binding())) {
            return row;
        }
        throw new IllegalArgumentException(
                "the row has other columns than " + contract + "; give it as a map, through Source.ofMaps");
    }

    private boolean fits(RowBinding other) {
        return other == this || (names.equals(other.names) && types.equals(other.types));
    }

    private final class Values extends Row {
        private final @Nullable Object[] values;

        Values(@Nullable Object[] values) {
            this.values = values;
        }

        RowBinding binding() {
            return RowBinding.this;
        }

        @Override
        public List<String> columns() {
            return names;
        }

        @Override
        public @Nullable Object get(int position) {
            return values[position];
        }

        @Override
        public @Nullable Object get(String column) {
            Integer position = positions.get(column);
            if (position == null) {
                throw new IllegalArgumentException(
                        Words.quoted(column) + " is not a column of " + contract + Names.suggestion(column, names));
            }
            return values[position];
        }
    }
}
