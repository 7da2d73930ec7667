package dev.rowpact.internal.shapes;

import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.PackedCell;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.spelling.DynamicSpelling;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.text.AsciiNumbers;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.text.TextIndex;
import dev.rowpact.internal.text.Utf8;
import dev.rowpact.internal.types.DynamicType;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** Cells of any kind. It reads all that have a value, and leaves the careful way only to word what is wrong with the rest. */
final class DynamicShape extends Shape {
    private static final TextIndex NULLS = new TextIndex(DynamicSpelling.NULLS);
    // A bit for each first character of those. Shifts wrap, which lets a few others through.
    private static final long NULL_STARTS = DynamicSpelling.NULLS.stream()
            .mapToLong(word -> 1L << word.charAt(0))
            .reduce(0, (a, b) -> a | b);

    private final DynamicSpelling spelling;

    DynamicShape(int field, DynamicSpelling spelling) {
        super(field, 0);
        this.spelling = spelling;
    }

    @Override
    public void read(RawRows rows, int from, int to, Vector out, Misses misses) {
        if (spelling.allText()) {
            readText(rows, from, to, (DynamicVector) out, misses);
        } else {
            readNumbers(rows, from, to, (DynamicVector) out, misses);
        }
    }

    private void readText(RawRows rows, int from, int to, DynamicVector out, Misses misses) {
        byte[] bytes = rows.bytes().array();
        long[] cells = rows.cells();
        boolean allUtf8 = rows.isAllUtf8();
        for (int row = from, index = rows.cell(from, field), width = rows.width(); row < to; row++, index += width) {
            long cell = cells[index];
            int start = PackedCell.start(cell);
            int end = PackedCell.end(cell);
            if (takesText(cell) && !isNull(bytes, start, end) && (allUtf8 || Utf8.isValid(bytes, start, end))) {
                out.setText(row, start, end, DynamicVector.DELIMITED);
            } else if (!readAny(rows, index, row, out)) {
                misses.add(row);
            }
        }
    }

    private void readNumbers(RawRows rows, int from, int to, DynamicVector out, Misses misses) {
        byte[] bytes = rows.bytes().array();
        long[] cells = rows.cells();
        for (int row = from, index = rows.cell(from, field), width = rows.width(); row < to; row++, index += width) {
            long cell = cells[index];
            boolean read = (takesText(cell) && readShort(bytes, cell, (byte) spelling.decimalMark(), row, out))
                    || readAny(rows, index, row, out);
            if (!read) {
                misses.add(row);
            }
        }
    }

    private static boolean readShort(byte[] bytes, long cell, byte mark, int row, DynamicVector out) {
        int start = PackedCell.start(cell);
        long integer = AsciiNumbers.integer(bytes, start, PackedCell.end(cell));
        if (integer != AsciiNumbers.NONE) {
            boolean plain = bytes[bytes[start] == '-' ? start + 1 : start] != '0';
            out.setInteger(row, integer, plain ? DynamicVector.INTEGER : DynamicVector.RESPELT_INTEGER);
            return true;
        }
        double number = AsciiNumbers.toDouble(bytes, start, PackedCell.end(cell), mark);
        out.setFloating(row, number);
        return !Double.isNaN(number);
    }

    private static boolean isNull(byte[] bytes, int start, int end) {
        return end - start <= Long.BYTES
                && ((NULL_STARTS >>> bytes[start]) & 1) != 0
                && NULLS.indexOf(bytes, start, end) >= 0;
    }

    private boolean readAny(RawRows rows, int index, int row, DynamicVector out) {
        byte kind = rows.kind(index);
        byte[] bytes = rows.bytes().array();
        int start = rows.start(index);
        int end = rows.end(index);
        if (kind == CellKind.NULL || kind == CellKind.FAULTY || kind == CellKind.BROKEN || !rows.isUtf8(index)) {
            return false;
        }
        switch (kind) {
            case CellKind.BARE, CellKind.QUOTED -> {
                Object value = start == end || isNull(bytes, start, end)
                        ? null
                        : spelling.parse(rows.text(index), new Forgiven());
                if (value instanceof String) {
                    out.setText(row, start, end, DynamicVector.DELIMITED);
                } else {
                    put(value, row, out);
                }
            }
            case CellKind.LONG -> out.setInteger(row, Bytes.word(bytes, start), DynamicVector.INTEGER);
            case CellKind.DOUBLE -> putFloating(Double.longBitsToDouble(Bytes.word(bytes, start)), row, out);
            case CellKind.DAY -> out.set(row, LocalDate.ofEpochDay(Bytes.word(bytes, start)));
            case CellKind.BOOLEAN -> out.set(row, DynamicType.INSTANCE.parse(rows.text(index)));
            case CellKind.TEMPORAL -> out.set(row, time(rows.text(index)));
            case CellKind.NUMBER -> {
                if (!readShort(bytes, rows.cells()[index], (byte) '.', row, out)) {
                    String text = rows.text(index);
                    put(text.equals("NaN") ? null : DynamicType.INSTANCE.parse(text), row, out);
                }
            }
            default -> out.setText(row, start, end, DynamicVector.TEXT);
        }
        return true;
    }

    private static void put(@Nullable Object value, int row, DynamicVector out) {
        if (value == null) {
            out.setNull(row);
        } else {
            out.set(row, value);
        }
    }

    /** To pandas, NaN is a missing value. */
    private static void putFloating(double value, int row, DynamicVector out) {
        if (Double.isNaN(value)) {
            out.setNull(row);
        } else {
            out.setFloating(row, value);
        }
    }

    /** Times of day and durations stay text. */
    private static Object time(String plain) {
        try {
            return plain.indexOf('T') < 0
                    ? LocalDate.parse(plain)
                    : DateTimeFormatter.ISO_DATE_TIME.parseBest(plain, OffsetDateTime::from, LocalDateTime::from);
        } catch (DateTimeParseException other) {
            return plain;
        }
    }
}
