package dev.rowpact.internal.shapes;

import dev.rowpact.internal.block.ObjectVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.read.PackedCell;
import dev.rowpact.internal.read.RawRows;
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
        for (int row = from, index = rows.cell(from, field), width = rows.width(); row < to; row++, index += width) {
            long cell = cells[index];
            if (!takesText(cell) || !readPlain(bytes, PackedCell.start(cell), PackedCell.end(cell), row, out)) {
                misses.add(row);
            }
        }
    }

    @Override
    boolean readPlain(byte[] bytes, int start, int end, int row, Vector out) {
        BigDecimal value = AsciiNumbers.toDecimal(bytes, start, end, mark);
        if (value != null) {
            ((ObjectVector) out).set(row, value);
        }
        return value != null;
    }
}
