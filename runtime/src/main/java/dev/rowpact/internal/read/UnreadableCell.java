package dev.rowpact.internal.read;

import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.types.Unreadable;
import org.jspecify.annotations.Nullable;

/** The detail of a type violation. Its text is the message, which is worded only if someone asks for it. */
final class UnreadableCell {
    private final CellReader reader;
    private final RawRows rows;
    private final int cell;
    private final @Nullable Unreadable reason;

    /** For a cell that is known to be unreadable without asking the reader. */
    UnreadableCell(CellReader reader, RawRows rows, int cell) {
        this(reader, rows, cell, null);
    }

    UnreadableCell(CellReader reader, RawRows rows, int cell, @Nullable Unreadable reason) {
        this.reader = reader;
        this.rows = rows;
        this.cell = cell;
        this.reason = reason;
    }

    @Override
    public String toString() {
        return (reason != null ? reason : findReason()).about(rows.text(cell));
    }

    private Unreadable findReason() {
        try {
            reader.read(rows, cell, new Forgiven());
        } catch (Unreadable e) {
            return e;
        }
        throw new IllegalStateException("a cell that can be read was taken for unreadable");
    }
}
