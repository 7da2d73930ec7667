package dev.rowpact.internal.shapes;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.block.LongVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.PackedCell;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spelling;
import dev.rowpact.internal.text.AsciiDates;
import dev.rowpact.internal.text.AsciiNumbers;
import dev.rowpact.internal.text.Bytes;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Dates in ISO form, and with the year last once the order of day and month is settled. */
final class DateShape extends Shape {
    static final int STORED_KINDS = 1 << CellKind.TEMPORAL | 1 << CellKind.JSON_TEXT;

    private static final int LENGTH = 10;
    private static final long FIRST_DAY = LocalDate.MIN.toEpochDay();
    private static final long LAST_DAY = LocalDate.MAX.toEpochDay();

    private final ReadOptions.@Nullable DateOrder order;

    DateShape(int field, ReadOptions.@Nullable DateOrder order) {
        super(field, STORED_KINDS);
        this.order = order;
    }

    @Override
    public void read(RawRows rows, int from, int to, Vector out, Misses misses) {
        byte[] bytes = rows.bytes().array();
        long[] cells = rows.cells();
        long[] values = ((LongVector) out).values();
        for (int row = from, index = rows.cell(from, field), width = rows.width(); row < to; row++, index += width) {
            long cell = cells[index];
            long day = PackedCell.length(cell) == LENGTH && takesText(cell)
                    ? AsciiDates.epochDay(bytes, PackedCell.start(cell))
                    : PackedCell.kind(cell) == CellKind.DAY
                            ? Bytes.word(bytes, PackedCell.start(cell))
                            : AsciiNumbers.NONE;
            if (day >= FIRST_DAY && day <= LAST_DAY) {
                values[row] = day;
            } else {
                misses.add(row);
            }
        }
    }

    @Override
    public boolean readRarer(byte[] bytes, int start, int end, int row, Vector out, Forgiven forgiven) {
        long day = order == null || end - start != LENGTH
                ? AsciiNumbers.NONE
                : AsciiDates.yearLast(bytes, start, order == ReadOptions.DateOrder.DMY);
        if (day == AsciiNumbers.NONE) {
            return false;
        }
        ((LongVector) out).values()[row] = day;
        forgiven.add(Spelling.respeltDates(order));
        return true;
    }

    @Override
    boolean fitsNoSpelling(byte[] bytes, int start, int end) {
        return (end - start == LENGTH && AsciiDates.hasIsoForm(bytes, start)) || hasNoDigit(bytes, start, end);
    }

    static boolean hasNoDigit(byte[] bytes, int start, int end) {
        int at = start;
        while (at < end && !NumberShape.isDigit(bytes[at])) {
            at++;
        }
        return at == end;
    }
}
