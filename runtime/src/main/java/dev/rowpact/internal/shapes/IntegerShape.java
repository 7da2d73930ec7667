package dev.rowpact.internal.shapes;

import dev.rowpact.internal.block.LongVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.PackedCell;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.spelling.Spelling;
import dev.rowpact.internal.text.AsciiNumbers;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.IntegerType;

/** Whole numbers that fit a primitive. */
final class IntegerShape extends NumberShape {
    private final long min;
    private final long max;

    IntegerShape(int field, IntegerType type, Spelling spelling) {
        super(field, spelling);
        this.min = Math.max(type.min(), AsciiNumbers.NONE + 1);
        this.max = type.max();
    }

    @Override
    public void read(RawRows rows, int from, int to, Vector out, Misses misses) {
        byte[] bytes = rows.bytes().array();
        long[] cells = rows.cells();
        long[] values = ((LongVector) out).values();
        for (int row = from, index = rows.cell(from, field), width = rows.width(); row < to; row++, index += width) {
            long cell = cells[index];
            long value = takesText(cell)
                    ? AsciiNumbers.integer(bytes, PackedCell.start(cell), PackedCell.end(cell))
                    : PackedCell.kind(cell) == CellKind.LONG
                            ? Bytes.word(bytes, PackedCell.start(cell))
                            : AsciiNumbers.NONE;
            if (fits(value)) {
                values[row] = value;
            } else {
                misses.add(row);
            }
        }
    }

    @Override
    boolean readPlain(byte[] bytes, int start, int end, int row, Vector out) {
        long value = AsciiNumbers.integer(bytes, start, end);
        ((LongVector) out).values()[row] = value;
        return fits(value);
    }

    private boolean fits(long value) {
        return value >= min && value <= max;
    }
}
