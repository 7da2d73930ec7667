package dev.rowpact.internal.shapes;

import com.fasterxml.jackson.core.io.NumberInput;
import dev.rowpact.internal.block.DoubleVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.PackedCell;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spelling;
import dev.rowpact.internal.text.AsciiNumbers;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.FloatingType;

/** Floats and doubles. */
final class FloatingShape extends NumberShape {
    private static final int LONGEST = 40;
    private static final ThreadLocal<char[]> TEXT = ThreadLocal.withInitial(() -> new char[LONGEST]);

    private final boolean isFloat;

    FloatingShape(int field, FloatingType type, Spelling spelling) {
        super(field, spelling);
        this.isFloat = type == FloatingType.FLOAT;
    }

    @Override
    public void read(RawRows rows, int from, int to, Vector out, Misses misses) {
        byte[] bytes = rows.bytes().array();
        long[] cells = rows.cells();
        double[] values = ((DoubleVector) out).values();
        for (int row = from, index = rows.cell(from, field), width = rows.width(); row < to; row++, index += width) {
            long cell = cells[index];
            double value = takesText(cell)
                    ? shortNumber(bytes, PackedCell.start(cell), PackedCell.end(cell))
                    : PackedCell.kind(cell) == CellKind.DOUBLE && !isFloat
                            ? Double.longBitsToDouble(Bytes.word(bytes, PackedCell.start(cell)))
                            : Double.NaN;
            if (Double.isNaN(value)) {
                misses.add(row);
            } else {
                values[row] = value;
            }
        }
    }

    @Override
    boolean readPlain(byte[] bytes, int start, int end, int row, Vector out) {
        return put(shortNumber(bytes, start, end), row, out);
    }

    @Override
    public boolean readRarer(byte[] bytes, int start, int end, int row, Vector out, Forgiven forgiven) {
        return super.readRarer(bytes, start, end, row, out, forgiven) || put(longNumber(bytes, start, end), row, out);
    }

    private double shortNumber(byte[] bytes, int start, int end) {
        return isFloat ? AsciiNumbers.toFloat(bytes, start, end, mark) : AsciiNumbers.toDouble(bytes, start, end, mark);
    }

    /** A number with many digits or an exponent, or NaN. Zero and infinity may be a loss, which the careful way reports. */
    private double longNumber(byte[] bytes, int start, int end) {
        if (end - start > LONGEST || !isDigit(bytes[end - 1])) {
            return Double.NaN;
        }
        char[] text = TEXT.get();
        for (int i = 0; i < end - start; i++) {
            byte b = bytes[start + i];
            if (!isDigit(b) && b != mark && b != '-' && b != '+' && (b | 0x20) != 'e') {
                return Double.NaN;
            }
            text[i] = b == mark ? '.' : (char) b;
        }
        try {
            double value = isFloat
                    ? NumberInput.parseFloat(text, 0, end - start, true)
                    : NumberInput.parseDouble(text, 0, end - start, true);
            return value == 0 || Double.isInfinite(value) ? Double.NaN : value;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static boolean put(double value, int row, Vector out) {
        ((DoubleVector) out).values()[row] = value;
        return !Double.isNaN(value);
    }
}
