package dev.rowpact.internal.shapes;

import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.PackedCell;
import dev.rowpact.internal.read.RawRows;

/** The rows of a block that a shape left unread, in order. */
public final class Misses {
    private int[] rows = new int[0];
    private int count;

    public void clear(int mostRows) {
        rows = mostRows > rows.length ? new int[mostRows + mostRows / 4] : rows;
        count = 0;
    }

    public void add(int row) {
        rows[count++] = row;
    }

    /** Marks those that are plainly null as such, and returns how many are left. */
    public int takeNulls(RawRows raw, int field, Vector out) {
        int left = 0;
        for (int i = 0; i < count; i++) {
            long cell = raw.cells()[raw.cell(rows[i], field)];
            byte kind = PackedCell.kind(cell);
            if ((kind <= CellKind.QUOTED && PackedCell.length(cell) == 0) || kind == CellKind.NULL) {
                out.setNull(rows[i]);
            } else {
                rows[left++] = rows[i];
            }
        }
        count = left;
        return count;
    }

    public int count() {
        return count;
    }

    public int row(int index) {
        return rows[index];
    }
}
