package dev.rowpact.internal.read;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.spelling.DynamicSpelling;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.text.AsciiNumbers;
import java.util.Objects;

/** Finds out from a column's first cells whether pandas would read it as text. */
final class DynamicEvidence {
    private final DynamicSpelling open;
    private final Forgiven unheard = new Forgiven();
    private boolean numbers;
    private boolean flags;
    private boolean text;

    DynamicEvidence(ReadOptions options) {
        this.open = new DynamicSpelling(false, Objects.requireNonNullElse(options.decimalMark(), '.'));
    }

    void weigh(RawRows rows, int count, int field) {
        byte[] bytes = rows.bytes().array();
        for (int row = 0; row < count && !text; row++) {
            int cell = rows.cell(row, field);
            if (rows.kind(cell) > CellKind.QUOTED || rows.start(cell) == rows.end(cell)) {
                continue;
            }
            if (AsciiNumbers.scaled(bytes, rows.start(cell), rows.end(cell), (byte) open.decimalMark()) >= 0) {
                numbers = true;
            } else if (!DynamicSpelling.NULLS.contains(rows.text(cell))) {
                Object value = open.parse(rows.text(cell), unheard);
                numbers |= value instanceof Number;
                flags |= value instanceof Boolean;
                text = value instanceof String;
            }
        }
    }

    boolean isText() {
        return text || (numbers && flags);
    }
}
