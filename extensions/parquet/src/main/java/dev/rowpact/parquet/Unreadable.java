package dev.rowpact.parquet;

import dev.rowpact.format.RowSink;
import java.util.HexFormat;

/** Stands for a stored value that no Java value equals. */
record Unreadable(String written, String complaint) {
    static Unreadable bytes(Value value, String complaint) {
        int shown = Math.min(value.length(), 32);
        String hex = HexFormat.of().formatHex(value.bytes, value.start, value.start + shown);
        return new Unreadable("0x" + hex + (shown < value.length() ? "…" : ""), complaint);
    }

    static void give(Object cell, int field, RowSink row) {
        if (cell instanceof Unreadable bad) {
            row.unreadable(field, bad.written(), bad.complaint());
        } else {
            row.value(field, cell);
        }
    }
}
