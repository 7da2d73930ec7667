package dev.rowpact.internal.shapes;

import dev.rowpact.internal.block.PackedVector;
import dev.rowpact.internal.block.Packing;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.read.PackedCell;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.text.AsciiDates;
import dev.rowpact.internal.types.TimeKind;

/** Dates with a {@code T} and a time, which are moved to UTC if they have an offset. */
final class XmlTimestampShape extends Shape {
    private final TimestampShape local;
    private final TimestampShape withOffset;
    private final boolean takesSpace;

    XmlTimestampShape(int field, boolean takesSpace) {
        super(field, DateShape.STORED_KINDS);
        this.takesSpace = takesSpace;
        this.local = new TimestampShape(field, TimeKind.DATE_TIME);
        this.withOffset = new TimestampShape(field, TimeKind.INSTANT);
    }

    @Override
    public void read(RawRows rows, int from, int to, Vector out, Misses misses) {
        byte[] bytes = rows.bytes().array();
        long[] cells = rows.cells();
        long[] values = ((PackedVector) out).packed();
        for (int row = from, index = rows.cell(from, field), width = rows.width(); row < to; row++, index += width) {
            long cell = cells[index];
            values[row] = takesText(cell) ? packed(bytes, PackedCell.start(cell), PackedCell.end(cell)) : Packing.NONE;
            if (values[row] == Packing.NONE) {
                misses.add(row);
            }
        }
    }

    private long packed(byte[] bytes, int start, int end) {
        if (end - start < 19 || (!takesSpace && bytes[start + 10] != 'T')) {
            return Packing.NONE;
        }
        boolean hasOffset = bytes[end - 1] == 'Z' || (end - start > 19 && bytes[end - 3] == ':');
        // An offset past XML Schema's 14 hours is left to the careful way.
        return !hasOffset
                ? local.packed(bytes, start, end)
                : Math.abs((double) AsciiDates.offsetSeconds(bytes, end)) > 14 * 3600
                        ? Packing.NONE
                        : withOffset.packed(bytes, start, end);
    }
}
