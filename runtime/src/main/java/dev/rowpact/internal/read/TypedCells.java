package dev.rowpact.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowpact.ReadOptions;
import dev.rowpact.format.RowSink;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.types.ValueType;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes the values of a typed source into raw rows. */
public final class TypedCells implements RowSink {
    private static final int BLOCK_BYTES = 1 << 19;

    private final ReadOptions options;
    private final boolean allFields;
    private @Nullable ValueType[] types = new ValueType[0];
    private RawRows rows = new RawRows(0);
    private int firstCell;
    private int firstByte;
    private long line;

    public TypedCells(ReadRequest request) {
        this.options = request.options();
        this.allFields = request.allFields();
    }

    public void select(@Nullable ValueType[] types) {
        this.types = types;
    }

    public boolean wants(int field) {
        return field < types.length && (allFields || types[field] != null);
    }

    static boolean isFull(RawRows rows) {
        return rows.bytes().size() >= BLOCK_BYTES;
    }

    static boolean hasRoom(RawRows rows, int mostRows) {
        return rows.size() < mostRows && !isFull(rows) && rows.reserveRow();
    }

    /** Takes cells for a row that is already there. */
    void moveTo(RawRows into, int row) {
        rows = into;
        firstCell = into.cell(row, 0);
    }

    /** Starts a row of nulls, unless the block is full. */
    public boolean startRow(RawRows into, int mostRows) {
        boolean room = hasRoom(into, mostRows);
        if (room) {
            startAnyRow(into);
        }
        return room;
    }

    /** Starts a row of nulls, however large the block gets. */
    public void startAnyRow(RawRows into) {
        rows = into;
        rows.reserveAnyRow();
        firstCell = rows.cell(rows.size(), 0);
        firstByte = rows.bytes().size();
        line = 0;
        rows.setRow(CellKind.NULL);
    }

    public void endRow() throws IOException {
        if (rows.bytes().size() - firstByte > options.maxRowBytes()) {
            throw SourceErrors.rowTooLong(line, options.maxRowBytes());
        }
        rows.endRow(line);
    }

    public void endMalformedRow(String message, String written) {
        rows.addMalformedRow(line, new RawRows.Fault(message, written));
    }

    @Override
    public void line(long line) {
        this.line = line;
    }

    @Override
    public void value(int field, @Nullable Object given) {
        Object value = given instanceof Optional<?> optional ? optional.orElse(null) : given;
        if (!wants(field)) {
            return;
        }
        int from = rows.bytes().size();
        // Classes come before interfaces, which are slow to rule out.
        if (value == null) {
            rows.set(firstCell + field, 0, 0, CellKind.NULL);
        } else if (value instanceof byte[] bytes) {
            utf8(field, bytes, 0, bytes.length);
        } else if (value instanceof Long || value instanceof Integer) {
            integer(field, ((Number) value).longValue());
        } else if (value instanceof Double number) {
            floating(field, number);
        } else if (value instanceof BigDecimal || value instanceof Float) {
            text(field, JsonValues.plainText(value), CellKind.NUMBER);
        } else if (value instanceof Boolean flag) {
            text(field, flag.toString(), CellKind.BOOLEAN);
        } else if (PlainTimestamps.append(value, rows.bytes())) {
            rows.set(firstCell + field, from, rows.bytes().size(), CellKind.TEMPORAL);
        } else if (value instanceof Map
                || value instanceof Collection
                || value.getClass().isArray()) {
            text(field, JsonValues.write(value, options.maxDepth()), CellKind.NESTED);
        } else {
            byte kind = value instanceof Number
                    ? CellKind.NUMBER
                    : value instanceof Temporal || value instanceof TemporalAmount ? CellKind.TEMPORAL : CellKind.TEXT;
            text(field, JsonValues.plainText(value), kind);
        }
    }

    @Override
    public void value(int field, Object value, Supplier<String> shown) {
        if (!wants(field)) {
            return;
        }
        ValueType type = types[field];
        boolean wantsText = type != null && type.takesTextAsItIs();
        value(field, value);
        if (wantsText) {
            text(
                    field,
                    shown.get(),
                    rows.kind(firstCell + field) == CellKind.TEMPORAL
                            ? CellKind.TEMPORAL
                            : value instanceof Boolean ? CellKind.BOOLEAN : CellKind.NUMBER);
        }
    }

    @Override
    public void unreadable(int field, String written, String complaint) {
        if (wants(field)) {
            text(field, written, CellKind.FAULTY);
            byte[] words = complaint.getBytes(UTF_8);
            rows.bytes().appendWord(words.length);
            rows.bytes().append(words, 0, words.length);
        }
    }

    @Override
    public void integer(int field, long value) {
        word(field, value, CellKind.LONG);
    }

    @Override
    public void floating(int field, double value) {
        word(field, Double.doubleToRawLongBits(value), CellKind.DOUBLE);
    }

    @Override
    public void date(int field, int epochDay) {
        word(field, epochDay, CellKind.DAY);
    }

    @Override
    public void utf8(int field, byte[] bytes, int start, int end) {
        if (wants(field)) {
            int from = rows.bytes().size();
            rows.bytes().append(bytes, start, end);
            rows.set(firstCell + field, from, rows.bytes().size(), CellKind.TEXT);
        }
    }

    public void text(int field, CharSequence text, byte kind) {
        int from = rows.bytes().size();
        rows.bytes().append(text);
        rows.set(firstCell + field, from, rows.bytes().size(), kind);
    }

    private void word(int field, long word, byte kind) {
        if (wants(field)) {
            rows.bytes().appendWord(word);
            rows.set(firstCell + field, rows.bytes().size() - 8, rows.bytes().size(), kind);
        }
    }
}
