package dev.rowpact.internal.shapes;

import dev.rowpact.internal.block.PackedVector;
import dev.rowpact.internal.block.Packing;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.read.PackedCell;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.text.AsciiDates;
import dev.rowpact.internal.text.AsciiNumbers;
import dev.rowpact.internal.types.TimeKind;
import java.time.Instant;
import java.time.ZoneOffset;

/** Dates with a time in ISO form, with an offset where the type has one. */
final class TimestampShape extends Shape {
    private static final long NANOS_A_SECOND = 1_000_000_000L;

    private final TimeKind kind;

    TimestampShape(int field, TimeKind kind) {
        super(field, DateShape.STORED_KINDS);
        this.kind = kind;
    }

    @Override
    public void read(RawRows rows, int from, int to, Vector out, Misses misses) {
        byte[] bytes = rows.bytes().array();
        long[] cells = rows.cells();
        long[] values = out instanceof PackedVector vector ? vector.packed() : null;
        for (int row = from, index = rows.cell(from, field), width = rows.width(); row < to; row++, index += width) {
            long cell = cells[index];
            long value = values != null && takesText(cell)
                    ? packed(bytes, PackedCell.start(cell), PackedCell.end(cell))
                    : Packing.NONE;
            if (values == null || value == Packing.NONE) {
                misses.add(row);
            } else {
                values[row] = value;
            }
        }
    }

    @Override
    public boolean readRarer(byte[] bytes, int start, int end, int row, Vector out, Forgiven forgiven) {
        long instant = kind == TimeKind.OFFSET_DATE_TIME ? packed(bytes, start, end) : Packing.NONE;
        if (instant != Packing.NONE) {
            out.set(row, Instant.ofEpochSecond(0, instant).atOffset(ZoneOffset.ofTotalSeconds((int)
                    AsciiDates.offsetSeconds(bytes, end))));
        }
        return instant != Packing.NONE;
    }

    long packed(byte[] bytes, int start, int end) {
        if (end - start < 19 || (bytes[start + 10] != 'T' && bytes[start + 10] != ' ')) {
            return Packing.NONE;
        }
        boolean local = kind == TimeKind.DATE_TIME;
        long offset = local ? 0 : AsciiDates.offsetSeconds(bytes, end);
        long day = AsciiDates.epochDay(bytes, start);
        long nanos = AsciiDates.nanoOfDay(bytes, start + 11, local ? end : bytes[end - 1] == 'Z' ? end - 1 : end - 6);
        return offset == AsciiNumbers.NONE || day == AsciiNumbers.NONE || nanos < 0
                ? Packing.NONE
                : Packing.ofTime(day * 86_400 - offset + nanos / NANOS_A_SECOND, nanos % NANOS_A_SECOND);
    }

    @Override
    boolean fitsNoSpelling(byte[] bytes, int start, int end) {
        return DateShape.hasNoDigit(bytes, start, end);
    }
}
