package dev.rowpact.internal.arrays;

import dev.rowpact.format.RowSink;
import dev.rowpact.format.TableReader;
import java.util.BitSet;
import java.util.List;

/** The first rows of arrays, read as any typed source is. */
final class ArrayReader implements TableReader {
    private final ArrayTable table;
    private final int rows;
    private BitSet wanted = new BitSet();
    private int row;

    ArrayReader(ArrayTable table, int rows) {
        this.table = table;
        this.rows = rows;
    }

    @Override
    public List<String> fields() {
        return table.names();
    }

    @Override
    public void select(BitSet fields) {
        wanted = fields;
    }

    @Override
    public boolean next(RowSink sink) {
        if (row == rows) {
            return false;
        }
        for (int field = wanted.nextSetBit(0); field >= 0; field = wanted.nextSetBit(field + 1)) {
            table.columns().get(field).write(row, sink, field);
        }
        row++;
        return true;
    }

    @Override
    public void close() {}
}
