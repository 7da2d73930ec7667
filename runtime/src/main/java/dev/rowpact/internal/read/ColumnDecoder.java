package dev.rowpact.internal.read;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.shapes.Misses;
import dev.rowpact.internal.shapes.Shape;
import dev.rowpact.internal.shapes.TextShape;
import dev.rowpact.internal.spelling.Cast;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spelling;
import dev.rowpact.internal.text.AsciiNumbers;
import dev.rowpact.internal.text.TextIndex;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.Thrown;
import dev.rowpact.internal.types.Unreadable;
import org.jspecify.annotations.Nullable;

/** Turns one field of raw rows into a column's vector. Plain cells go the fast way, and all others the careful one. */
final class ColumnDecoder {
    private final int field;
    private final CellReader careful;
    private final Shape shape;
    private final TextIndex nullTokens;
    private final boolean tokensFirst;
    // Up to this kind, a cell is a null token just when its bytes are one.
    private final byte lastKindOfBytes;
    private final boolean emptyIsNull;
    private final boolean keepsPadding;

    ColumnDecoder(BoundColumn column, int field, Spelling spelling, ReadOptions options) {
        this.field = field;
        this.careful = new CellReader(column, spelling, options);
        this.nullTokens = new TextIndex(careful.nullTokens());
        this.tokensFirst = spelling instanceof Cast cast
                ? careful.nullTokens().stream().anyMatch(token -> isValue(cast, token))
                : column.spec().reading().nullTokens() != null;
        this.lastKindOfBytes = column.type() instanceof TextType ? CellKind.JSON_TEXT : CellKind.QUOTED;
        this.emptyIsNull = !(spelling instanceof Cast cast) || cast.takesEmptyAsNull();
        this.keepsPadding = options.isStrict() || (spelling instanceof Cast cast && cast.keepsPadding());
        this.shape = Shape.of(column.type(), field, spelling, keepsPadding);
    }

    private static boolean isValue(Cast cast, String token) {
        try {
            cast.parse(token);
            return true;
        } catch (Unreadable e) {
            return false;
        }
    }

    /** Returns whether every cell was plain or empty. */
    boolean decode(RawRows rows, Vector vector, Misses misses, Failures failures, Forgiven forgiven) {
        misses.clear(rows.size());
        if (tokensFirst) {
            readBetweenTokens(rows, vector, misses);
        } else {
            shape.read(rows, 0, rows.size(), vector, misses);
        }
        if ((emptyIsNull ? misses.takeNulls(rows, field, vector) : misses.count()) > 0) {
            decodeMisses(rows, vector, misses, failures, forgiven);
        }
        failures.addChecked(rows.size() - vector.nullCount());
        return misses.count() == 0;
    }

    /** A declared token may look like a value, and only the careful way matches one with a stored value. */
    private void readBetweenTokens(RawRows rows, Vector vector, Misses misses) {
        int from = 0;
        for (int row = 0; row < rows.size(); row++) {
            long cell = rows.cells()[rows.cell(row, field)];
            if (PackedCell.kind(cell) > lastKindOfBytes || isNullToken(rows, cell)) {
                shape.read(rows, from, row, vector, misses);
                misses.add(row);
                from = row + 1;
            }
        }
        shape.read(rows, from, rows.size(), vector, misses);
    }

    private void decodeMisses(RawRows rows, Vector vector, Misses misses, Failures failures, Forgiven forgiven) {
        RecentCells recent = new RecentCells(careful, rows, forgiven);
        for (int i = 0; i < misses.count(); i++) {
            int row = misses.row(i);
            int index = rows.cell(row, field);
            long cell = rows.cells()[index];
            boolean isText = shape.takesText(cell) && !(tokensFirst && PackedCell.kind(cell) > CellKind.QUOTED);
            if (isText && isNullToken(rows, cell)) {
                vector.setNull(row);
            } else if (PackedCell.kind(cell) == CellKind.BROKEN) {
                vector.setUnreadable(row);
                failures.addChecked(-1);
            } else if (!isText
                    || !shape.readRarer(
                            rows.bytes().array(),
                            PackedCell.start(cell),
                            PackedCell.end(cell),
                            row,
                            vector,
                            forgiven)) {
                Object value =
                        isText && shape.isHopeless(rows.bytes().array(), PackedCell.start(cell), PackedCell.end(cell))
                                ? new UnreadableCell(careful, rows, index)
                                : recent.read(index);
                put(value, row, vector, failures);
            }
        }
    }

    private static void put(@Nullable Object value, int row, Vector vector, Failures failures) {
        if (value == null) {
            vector.setNull(row);
        } else if (value instanceof UnreadableCell || value instanceof Thrown) {
            vector.setUnreadable(row);
            failures.add(row, value);
        } else {
            vector.set(row, value);
        }
    }

    private boolean isNullToken(RawRows rows, long cell) {
        return nullTokens.indexOf(rows.bytes().array(), PackedCell.start(cell), PackedCell.end(cell)) >= 0;
    }

    boolean wasPadded(RawRows rows, int row) {
        int cell = rows.cell(row, field);
        return !keepsPadding
                && rows.kind(cell) == CellKind.BARE
                && TextShape.isPadded(rows.bytes().array(), rows.start(cell), rows.end(cell));
    }

    boolean isPlainInteger(RawRows rows, int row, long value, boolean allPlain) {
        int cell = rows.cell(row, field);
        byte[] bytes = rows.bytes().array();
        int start = rows.start(cell);
        return rows.kind(cell) == CellKind.LONG
                || (!CellKind.isBinary(rows.kind(cell))
                        && bytes[bytes[start] == '-' ? start + 1 : start] != '0'
                        && (allPlain
                                || (value != AsciiNumbers.NONE
                                        && AsciiNumbers.integer(bytes, start, rows.end(cell)) == value)));
    }
}
