package dev.rowpact.internal.shapes;

import dev.rowpact.internal.block.TextVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.PackedCell;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.text.Utf8;

/** Text, which stays where it lies. */
public final class TextShape extends Shape {
    static final int STORED_KINDS = 1 << CellKind.TEXT | 1 << CellKind.JSON_TEXT;

    private final boolean strict;

    TextShape(int field, boolean strict) {
        super(field, STORED_KINDS);
        this.strict = strict;
    }

    public static boolean isPadding(int c) {
        return c == ' ' || c == '\t';
    }

    public static boolean isPadded(byte[] bytes, int start, int end) {
        return end > start && (isPadding(bytes[start]) || isPadding(bytes[end - 1]));
    }

    @Override
    public void read(RawRows rows, int from, int to, Vector out, Misses misses) {
        byte[] bytes = rows.bytes().array();
        long[] cells = rows.cells();
        boolean allUtf8 = rows.isAllUtf8();
        TextVector texts = (TextVector) out;
        for (int row = from, index = rows.cell(from, field), width = rows.width(); row < to; row++, index += width) {
            long cell = cells[index];
            int start = PackedCell.start(cell);
            int end = PackedCell.end(cell);
            texts.setSlice(row, start, end);
            if (!takesText(cell)
                    || (isPadded(bytes, start, end) && PackedCell.kind(cell) == CellKind.BARE && !strict)
                    || !(allUtf8 || Utf8.isValid(bytes, start, end))) {
                misses.add(row);
            }
        }
    }
}
