package dev.rowpact.internal.json;

import static dev.rowpact.internal.json.JsonTokens.NOT_PLAIN;
import static dev.rowpact.internal.json.JsonTokens.skipBlanks;

import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.KeyedHeader;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.text.Bytes;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a line that is one flat object straight from its bytes, expecting the keys of the lines before. It reads a line
 * as the careful way would, or not at all.
 */
final class PlainLines {
    /** What a field takes of a value: nothing, the value as its cell, or its JSON among that of other keys. */
    enum Use {
        NONE,
        CELL,
        JSON
    }

    private static final int REMEMBERED_LEADS = 1 << 12;
    private static final long NULL = 'n' | 'u' << 8 | 'l' << 16 | 'l' << 24;
    private static final long TRUE = 't' | 'r' << 8 | 'u' << 16 | 'e' << 24;
    private static final long FALSE = 'f' | 'a' << 8 | 'l' << 16 | 's' << 24 | (long) 'e' << 32;

    private final KeyedHeader header;
    private final Use[] uses;
    private final @Nullable KeyLead[] remembered = new KeyLead[REMEMBERED_LEADS];
    private final KeyLead lineStart = new KeyLead("", new byte[16], 0, 0);

    /** The uses are by field, and the last is for other keys. */
    PlainLines(KeyedHeader header, Use[] uses) {
        this.header = header;
        this.uses = uses;
    }

    /** Sets the cells of the next row, or returns false and leaves some of them set. */
    boolean read(RawRows rows, int start, int end) throws IOException {
        // Unescaping may replace the array, and this one still holds the line.
        byte[] bytes = rows.bytes().array();
        int row = rows.size();
        int at = skipBlanks(bytes, start);
        if (bytes[at] != '{') {
            return false;
        }
        KeyLead lead = lineStart;
        while (true) {
            KeyLead expected = lead.next;
            lead = expected != null && expected.isAt(bytes, at, end) ? expected : findLead(lead, bytes, at, end, rows);
            if (lead == null) {
                return false;
            }
            int from = skipBlanks(bytes, at + lead.length);
            int to;
            byte kind;
            if (bytes[from] == '"') {
                kind = CellKind.JSON_TEXT;
                at = JsonTokens.literalEnd(bytes, ++from);
                to = at;
                if (bytes[at] != '"') {
                    int unescaped = rows.bytes().size();
                    at = JsonTokens.unescape(bytes, from, rows.bytes());
                    from = unescaped;
                    to = rows.bytes().size();
                }
                at = at == NOT_PLAIN ? at : at + 1;
            } else if (bytes[from] <= '9') {
                kind = CellKind.NUMBER;
                at = JsonTokens.numberEnd(bytes, from);
                to = at;
            } else if (Bytes.shortWord(bytes, from, 4) == NULL) {
                kind = CellKind.NULL;
                at = from + 4;
                to = from;
            } else {
                kind = CellKind.BOOLEAN;
                at = booleanEnd(bytes, from);
                to = at;
            }
            if (at == NOT_PLAIN) {
                return false;
            }
            at = skipBlanks(bytes, at);
            byte after = bytes[at];
            // The header learns of a key only once its value is sound, and so of none that the careful way would miss.
            if ((after != ',' && after != '}') || !give(lead, rows, row, from, to, kind)) {
                return false;
            }
            if (after == '}') {
                return skipBlanks(bytes, at + 1) == end;
            }
        }
    }

    private static int booleanEnd(byte[] bytes, int at) {
        return Bytes.shortWord(bytes, at, 4) == TRUE
                ? at + 4
                : Bytes.shortWord(bytes, at, 5) == FALSE ? at + 5 : NOT_PLAIN;
    }

    private boolean give(KeyLead lead, RawRows rows, int row, int from, int to, byte kind) throws IOException {
        if (lead.key == null) {
            lead.key = header.keyNamed(lead.name);
        }
        int field = header.fieldOf(lead.key);
        Use use = uses[field == KeyedHeader.OTHER ? uses.length - 1 : field];
        if (use == Use.CELL) {
            rows.set(rows.cell(row, field), from, to, kind);
        }
        return use != Use.JSON;
    }

    private @Nullable KeyLead findLead(KeyLead previous, byte[] bytes, int at, int end, RawRows rows) {
        int quote = skipBlanks(bytes, at + 1);
        if (bytes[quote] != '"') {
            return null;
        }
        Bytes scratch = rows.bytes();
        int nameStart = scratch.size();
        int closing = JsonTokens.unescape(bytes, quote + 1, scratch);
        int nameEnd = scratch.size();
        scratch.resize(nameStart);
        int colon = closing == NOT_PLAIN ? end : skipBlanks(bytes, closing + 1);
        if (bytes[colon] != ':') {
            return null;
        }
        int slot = (int) (Bytes.hash(bytes, at, colon, 0) >>> 40) & (REMEMBERED_LEADS - 1);
        KeyLead lead = remembered[slot];
        if (lead == null || !lead.isAt(bytes, at, end)) {
            // A forgotten lead lets go of those after it, or keys spelt in ever new ways would fill the memory.
            if (lead != null) {
                lead.next = null;
            }
            lead = new KeyLead(scratch.text(nameStart, nameEnd), bytes, at, colon + 1);
            remembered[slot] = lead;
        }
        previous.next = lead;
        return lead;
    }
}
