package dev.rowpact.internal.read;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spelling;
import dev.rowpact.internal.text.AsciiNumbers;
import dev.rowpact.internal.types.Unreadable;

/** Turns one field of raw rows into a column's vector. Plain cells go the fast way, and all others the careful one. */
final class ColumnDecoder {
    private final int field;
    private final CellReader careful;
    private final PlainCells plain;
    private final boolean strict;

    ColumnDecoder(BoundColumn column, int field, Spelling spelling, ReadOptions options) {
        this.field = field;
        this.careful = new CellReader(column, spelling, options);
        this.plain = new PlainCells(column, field, spelling, careful.nullTokens(), options.isStrict());
        this.strict = options.isStrict();
    }

    void decode(RawRows rows, Vector vector, Failures failures, Forgiven forgiven) {
        for (int row = plain.decode(rows, 0, vector, forgiven);
                row < rows.size();
                row = plain.decode(rows, row + 1, vector, forgiven)) {
            int cell = rows.cell(row, field);
            if (rows.kind(cell) == CellKind.BROKEN) {
                vector.setUnreadable(row);
                failures.addChecked(-1);
                continue;
            }
            try {
                Object value = careful.read(rows, cell, forgiven);
                if (value == null) {
                    vector.setNull(row);
                } else {
                    vector.set(row, value);
                }
            } catch (Unreadable e) {
                vector.setUnreadable(row);
                failures.add(row, e.about(rows.text(cell)));
            }
        }
        failures.addChecked(rows.size() - vector.nullCount());
    }

    boolean wasPadded(RawRows rows, int row) {
        int cell = rows.cell(row, field);
        return !strict
                && rows.kind(cell) == CellKind.BARE
                && PlainCells.isPadded(rows.bytes().array(), rows.start(cell), rows.end(cell));
    }

    boolean isPlainInteger(RawRows rows, int row, long value) {
        int cell = rows.cell(row, field);
        byte[] bytes = rows.bytes().array();
        int start = rows.start(cell);
        return rows.kind(cell) == CellKind.LONG
                || (!CellKind.isBinary(rows.kind(cell))
                        && bytes[bytes[start] == '-' ? start + 1 : start] != '0'
                        && value != AsciiNumbers.NONE
                        && AsciiNumbers.integer(bytes, start, rows.end(cell)) == value);
    }
}
