package dev.rowpact.table;

import dev.rowpact.spi.Cells;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of some stores, as generated code reads it to build a record. */
record StoredCells(List<Store> stores, int row) implements Cells {
    @Override
    public @Nullable Object get(int column) {
        return stores.get(column).get(row);
    }

    @Override
    public long getLong(int column) {
        return ((LongStore) stores.get(column)).values[row];
    }

    @Override
    public double getDouble(int column) {
        return ((DoubleStore) stores.get(column)).values[row];
    }
}
