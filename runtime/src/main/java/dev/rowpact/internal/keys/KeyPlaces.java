package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.spill.Payload;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.DynamicType;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.ValueType;
import java.util.ArrayList;
import java.util.List;

/**
 * What a block's keys need to be reported after their rows are gone. For most that is one word, the place: a row, how
 * far its line is beyond it, and a mark for the others. Those have a supplement of whole words: their number, the line,
 * and how each part was written, unless the key tells that.
 */
final class KeyPlaces {
    private static final int LINE_BITS = 23;
    private static final long NO_LINE = (1 << LINE_BITS) - 1;
    private static final long SUPPLEMENTED = 1;

    private static final byte AS_KEY = 0;
    private static final byte WRITTEN = 1;
    private static final byte WRITTEN_AND_SHOWN = 2;

    long[] places = new long[0];
    /** Where each supplement starts in the bytes, and the last ends. */
    int[] offsets = new int[1];

    private final List<BoundColumn> columns;
    private final Payload supplements = new Payload();
    private final Payload parts = new Payload();

    KeyPlaces(List<BoundColumn> columns) {
        this.columns = columns;
    }

    static long row(long place) {
        return place >>> (LINE_BITS + 1);
    }

    static boolean isSupplemented(long place) {
        return (place & SUPPLEMENTED) != 0;
    }

    byte[] bytes() {
        return supplements.bytes().array();
    }

    void read(Block block, int[] rows, int count) {
        if (places.length < count) {
            places = new long[rows.length];
            offsets = new int[rows.length + 1];
        }
        place(block, rows, count);
        for (BoundColumn column : columns) {
            mark(block, column, rows, count);
        }
        supplement(block, rows, count);
    }

    private void place(Block block, int[] rows, int count) {
        long firstRow = block.firstRow();
        for (int i = 0; i < count; i++) {
            long number = firstRow + rows[i];
            long line = block.line(rows[i]);
            long beyond = line == 0 ? NO_LINE : line - number;
            boolean fits = line == 0 || (beyond >= 0 && beyond < NO_LINE);
            places[i] = number << (LINE_BITS + 1) | (fits ? beyond << 1 : SUPPLEMENTED);
        }
    }

    private void mark(Block block, BoundColumn column, int[] rows, int count) {
        if (block.vector(column.index()) instanceof DynamicVector values) {
            for (int i = 0; i < count; i++) {
                places[i] |= values.kind(rows[i]) <= DynamicVector.INTEGER ? 0 : SUPPLEMENTED;
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            places[i] |= isAsKey(block, column, rows[i]) ? 0 : SUPPLEMENTED;
        }
    }

    private void supplement(Block block, int[] rows, int count) {
        Bytes bytes = supplements.clear().bytes();
        for (int i = 0; i < count; i++) {
            if (isSupplemented(places[i])) {
                supplement(block, rows[i]);
            }
            offsets[i + 1] = bytes.size();
        }
    }

    private void supplement(Block block, int row) {
        parts.clear().putLong(block.line(row));
        for (BoundColumn column : columns) {
            if (isAsKey(block, column, row)) {
                parts.putByte(AS_KEY);
            } else if (column.type() instanceof DynamicType) {
                parts.putByte(WRITTEN_AND_SHOWN)
                        .putText(block.written(column.index(), row))
                        .putText(block.shown(column.index(), row))
                        .putText(DynamicType.json(block.value(column.index(), row)));
            } else if (isShownAsWritten(block, column, row)) {
                parts.putByte(WRITTEN).putText(block.written(column.index(), row));
            } else {
                parts.putByte(WRITTEN_AND_SHOWN)
                        .putText(block.written(column.index(), row))
                        .putText(block.shown(column.index(), row));
            }
        }
        parts.padToWord();
        Bytes bytes = parts.bytes();
        supplements.putLong(bytes.size() / Long.BYTES + 1).bytes().append(bytes.array(), 0, bytes.size());
    }

    private static boolean isAsKey(Block block, BoundColumn column, int row) {
        if (column.type() instanceof DynamicType) {
            return ((DynamicVector) block.vector(column.index())).kind(row) <= DynamicVector.INTEGER;
        }
        return column.type() instanceof IntegerType
                ? block.isPlainInteger(column.index(), row)
                : column.type() instanceof TextType && isShownAsWritten(block, column, row);
    }

    private static boolean isShownAsWritten(Block block, BoundColumn column, int row) {
        return column.defaultValue() == null && !block.wasPadded(column.index(), row);
    }

    /** Words a duplicate. The supplement is read only if the place says that there is one. */
    static SpanningJudge.LateFailure failure(
            List<BoundColumn> columns, long place, Payload key, Payload supplement, long otherRow) {
        long beyond = (place >>> 1) & NO_LINE;
        long line = isSupplemented(place) ? supplement.getLong() : beyond == NO_LINE ? 0 : row(place) + beyond;
        String value = null;
        List<String> shown = new ArrayList<>();
        List<String> typed = new ArrayList<>();
        for (BoundColumn column : columns) {
            ValueType.Storage storage = column.type().storage();
            boolean dynamic = column.type() instanceof DynamicType;
            boolean isWord = dynamic
                    ? key.getByte() <= DynamicVector.FLOAT_KEY
                    : storage == ValueType.Storage.LONG || storage == ValueType.Storage.DOUBLE;
            String inKey = isWord ? Long.toString(key.getLong()) : key.getText();
            byte form = isSupplemented(place) ? supplement.getByte() : AS_KEY;
            String written = form == AS_KEY ? inKey : supplement.getTextOrNull();
            value = shown.isEmpty() ? written : value;
            shown.add(
                    form == WRITTEN_AND_SHOWN
                            ? supplement.getText()
                            : dynamic && !isWord
                                    ? Words.quoted(inKey)
                                    : column.type().show(String.valueOf(written)));
            if (dynamic) {
                typed.add(form != AS_KEY ? supplement.getText() : isWord ? inKey : DynamicType.json(inKey));
            }
        }
        return new SpanningJudge.LateFailure(
                row(place),
                line,
                value,
                Copies.message(KeyValues.show(shown), row(place), otherRow),
                typed.isEmpty() ? null : KeyValues.json(typed));
    }
}
