package dev.rowpact.internal.shapes;

import dev.rowpact.internal.block.PackedVector;
import dev.rowpact.internal.block.Packing;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.read.PackedCell;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spelling;
import dev.rowpact.internal.text.AsciiNumbers;
import java.math.BigDecimal;

/** {@code BigDecimal}s whose digits fit a long. */
final class DecimalShape extends NumberShape {
    DecimalShape(int field, Spelling spelling) {
        super(field, spelling);
    }

    @Override
    public void read(RawRows rows, int from, int to, Vector out, Misses misses) {
        byte[] bytes = rows.bytes().array();
        long[] cells = rows.cells();
        long[] values = ((PackedVector) out).packed();
        for (int row = from, index = rows.cell(from, field), width = rows.width(); row < to; row++, index += width) {
            long cell = cells[index];
            long value = takesText(cell) ? packed(bytes, PackedCell.start(cell), PackedCell.end(cell)) : Packing.NONE;
            if (value == Packing.NONE) {
                misses.add(row);
            } else {
                values[row] = value;
            }
        }
    }

    @Override
    public boolean readRarer(byte[] bytes, int start, int end, int row, Vector out, Forgiven forgiven) {
        return super.readRarer(bytes, start, end, row, out, forgiven) || readPlain(bytes, start, end, row, out);
    }

    @Override
    boolean readPlain(byte[] bytes, int start, int end, int row, Vector out) {
        BigDecimal value = AsciiNumbers.toDecimal(bytes, start, end, mark);
        if (value != null) {
            out.set(row, value);
        }
        return value != null;
    }

    private long packed(byte[] bytes, int start, int end) {
        long scaled = AsciiNumbers.scaled(bytes, start, end, mark);
        long unscaled = AsciiNumbers.unscaled(scaled);
        return scaled < 0
                ? Packing.NONE
                : Packing.ofDecimal(bytes[start] == '-' ? -unscaled : unscaled, AsciiNumbers.scale(scaled));
    }
}
