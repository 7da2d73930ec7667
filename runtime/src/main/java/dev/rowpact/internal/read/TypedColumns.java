package dev.rowpact.internal.read;

import dev.rowpact.format.ColumnSink;
import dev.rowpact.format.ColumnarReader;
import dev.rowpact.format.RowSink;
import dev.rowpact.internal.text.Bytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/** Writes the values of a columnar source into raw rows, many of a column at a time. */
final class TypedColumns implements ColumnSink {
    /** Texts that lie within so many bytes for each, as in a page or a small dictionary, are copied in one piece. */
    private static final int CLOSE_TOGETHER = 32;

    private final TypedCells cells;
    private final int maxRowBytes;
    private RawRows into = new RawRows(0);
    private int firstRow;
    private int room;

    TypedColumns(TypedCells cells, int maxRowBytes) {
        this.cells = cells;
        this.maxRowBytes = maxRowBytes;
    }

    /** Adds runs until the block is full, and returns false if the table ends first. */
    boolean fill(ColumnarReader reader, RawRows rows, int mostRows) throws IOException {
        into = rows;
        while (TypedCells.hasRoom(rows, mostRows)) {
            int firstByte = rows.bytes().size();
            firstRow = rows.size();
            room = Math.min(mostRows, rows.capacity()) - firstRow;
            int count = reader.next(this, room);
            if (count < rows.size() - firstRow || count > room) {
                throw new IllegalStateException("a run of " + count + " rows does not fit its cells or its limit");
            }
            if (count == 0) {
                return false;
            }
            reach(count - 1);
            if (rows.bytes().size() - firstByte > maxRowBytes) {
                requireRowsWithinLimit();
            }
        }
        return true;
    }

    private void requireRowsWithinLimit() throws IOException {
        for (int row = firstRow; row < into.size(); row++) {
            long size = 0;
            for (int field = 0; field < into.width(); field++) {
                size += into.end(into.cell(row, field)) - into.start(into.cell(row, field));
            }
            if (size > maxRowBytes) {
                throw SourceErrors.rowTooLong(0, maxRowBytes);
            }
        }
    }

    private void reach(int row) {
        int missing = firstRow + Objects.checkIndex(row, room) + 1 - into.size();
        if (missing > 0) {
            into.addNullRows(missing);
        }
    }

    private boolean accepts(int field, int[] rows, int count) {
        boolean accepted = count > 0 && cells.wants(field);
        if (accepted) {
            reach(rows[count - 1]);
        }
        return accepted;
    }

    @Override
    public RowSink row(int row) {
        reach(row);
        cells.moveTo(into, firstRow + row);
        return cells;
    }

    @Override
    public boolean isFull() {
        return TypedCells.isFull(into);
    }

    @Override
    public void integers(int field, int[] rows, long[] values, int count) {
        if (accepts(field, rows, count)) {
            takeWords(field, rows, count, CellKind.LONG).asLongBuffer().put(values, 0, count);
        }
    }

    @Override
    public void floatings(int field, int[] rows, double[] values, int count) {
        if (accepts(field, rows, count)) {
            takeWords(field, rows, count, CellKind.DOUBLE).asDoubleBuffer().put(values, 0, count);
        }
    }

    @Override
    public void dates(int field, int[] rows, int[] epochDays, int count) {
        if (accepts(field, rows, count)) {
            ByteBuffer words = takeWords(field, rows, count, CellKind.DAY);
            for (int i = 0, first = words.position(); i < count; i++) {
                words.putLong(first + i * 8, epochDays[i]);
            }
        }
    }

    /** Gives the cells eight bytes each, and returns those to be written. */
    private ByteBuffer takeWords(int field, int[] rows, int count, byte kind) {
        RawRows out = into;
        Bytes bytes = out.bytes();
        int first = bytes.size();
        int base = firstRow;
        bytes.reserve(count * 8);
        bytes.resize(first + count * 8);
        for (int i = 0; i < count; i++) {
            out.set(out.cell(base + rows[i], field), first + i * 8, first + i * 8 + 8, kind);
        }
        return ByteBuffer.wrap(bytes.array(), first, count * 8).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public void utf8(int field, int[] rows, byte[] bytes, int[] starts, int[] ends, int count) {
        if (!accepts(field, rows, count)) {
            return;
        }
        int low = Integer.MAX_VALUE;
        int high = 0;
        for (int i = 0; i < count; i++) {
            low = Math.min(low, starts[i]);
            high = Math.max(high, ends[i]);
        }
        RawRows out = into;
        int base = firstRow;
        if (high - low <= (long) count * CLOSE_TOGETHER) {
            int shift = out.bytes().size() - low;
            out.bytes().append(bytes, low, high);
            for (int i = 0; i < count; i++) {
                out.set(out.cell(base + rows[i], field), starts[i] + shift, ends[i] + shift, CellKind.TEXT);
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            int from = out.bytes().size();
            out.bytes().append(bytes, starts[i], ends[i]);
            out.set(out.cell(base + rows[i], field), from, out.bytes().size(), CellKind.TEXT);
        }
    }
}
