package dev.rowpact.internal.shapes;

import dev.rowpact.internal.block.ObjectVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.read.PackedCell;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.text.AsciiDates;
import dev.rowpact.internal.types.TimeKind;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** Dates with a time in ISO form, with an offset where the type has one. */
final class TimestampShape extends Shape {
    private final TimeKind kind;

    TimestampShape(int field, TimeKind kind) {
        super(field, DateShape.STORED_KINDS);
        this.kind = kind;
    }

    @Override
    public void read(RawRows rows, int from, int to, Vector out, Misses misses) {
        byte[] bytes = rows.bytes().array();
        long[] cells = rows.cells();
        ObjectVector values = (ObjectVector) out;
        for (int row = from, index = rows.cell(from, field), width = rows.width(); row < to; row++, index += width) {
            long cell = cells[index];
            Object value = takesText(cell) ? parse(bytes, PackedCell.start(cell), PackedCell.end(cell)) : null;
            if (value == null) {
                misses.add(row);
            } else {
                values.set(row, value);
            }
        }
    }

    private @Nullable Object parse(byte[] bytes, int start, int end) {
        if (kind == TimeKind.DATE_TIME) {
            return AsciiDates.dateTime(bytes, start, end);
        }
        OffsetDateTime time = AsciiDates.offsetDateTime(bytes, start, end);
        return time != null && kind == TimeKind.INSTANT ? time.toInstant() : time;
    }

    @Override
    boolean fitsNoSpelling(byte[] bytes, int start, int end) {
        return DateShape.hasNoDigit(bytes, start, end);
    }
}
