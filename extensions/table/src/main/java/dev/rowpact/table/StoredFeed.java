package dev.rowpact.table;

import dev.rowpact.internal.arrays.ArrayColumn;
import dev.rowpact.internal.arrays.ArrayFeed;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.Plan;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.records.RecordFeed;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.NestedType;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives a table back to the engine: as arrays, unless its contract has rules that need records. */
record StoredFeed(Feed rows, Set<Integer> absent) implements Feed {
    static Feed of(Table<?> table) {
        boolean needsRecords = table.schema().buildsRecords()
                || table.stores().stream().anyMatch(store -> store.type instanceof NestedType);
        if (needsRecords) {
            table.schema().columns().forEach(column -> requireBuildable(table, column));
        }
        Feed rows = needsRecords
                ? new RecordFeed(table.iterator())
                : ArrayFeed.ofValues(
                        table.stores().stream().map(Stored::new).toArray(ArrayColumn[]::new), table.size());
        return new StoredFeed(rows, table.origin().absent());
    }

    /** A record would get 0 for the null, and pass. */
    private static void requireBuildable(Table<?> table, BoundColumn column) {
        int row = table.stores().get(column.index()).nulls.nextSetBit(0);
        if (row >= 0 && column.spec().isPrimitive()) {
            throw new IllegalArgumentException(table.contract().columns().get(column.index())
                    + " is a primitive, and cannot take the null in row " + (row + 1));
        }
    }

    @Override
    public @Nullable String name() {
        return null;
    }

    @Override
    public Batch newBatch(Plan plan) {
        return rows.newBatch(plan);
    }

    @Override
    public Presence presence(int column) {
        return absent.contains(column) ? Presence.ABSENT : Presence.PRESENT;
    }

    @Override
    public void rewind() {
        rows.rewind();
    }

    @Override
    public void close() {
        rows.close();
    }

    private record Stored(Store store) implements ArrayColumn {
        @Override
        public int size() {
            return store.size;
        }

        @Override
        public @Nullable Object get(int row) {
            return store.get(row);
        }

        @Override
        public boolean fits(BoundColumn column) {
            return column.type() == store.type;
        }

        @Override
        public void load(Vector vector, int from, int rows, Bytes bytes) {
            store.load(vector, from, rows, bytes);
        }
    }
}
