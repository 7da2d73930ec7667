package dev.rowpact.internal.csv;

import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.PackedCell;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.text.Bytes;

/**
 * Splits the usual row: one line, as many cells as the table has, and quotes only around whole cells. It first marks
 * every separator, quote and control byte of a block in a bitmap, eight bytes at a time, and then steps from mark to mark.
 */
final class PlainRows {
    private static final int DECLINED = -1;
    private static final long LOW_BITS = ~Bytes.HIGH_BITS;
    private static final long QUOTES = '"' * Bytes.ONES;
    private static final long PAST_LINE_BREAKS = (0x80 - '\r' - 1) * Bytes.ONES;
    // Multiplying by it gathers the high bits of all bytes in the top one.
    private static final long GATHER = 0x0002040810204081L;

    private final byte separator;
    private byte[] bytes = new byte[0];
    private byte[] marks = new byte[0];
    private int end;

    /** Whether the last row has cells with doubled quotes. */
    boolean escapes;

    PlainRows(byte separator) {
        this.separator = separator;
    }

    /** Marks a block, which a line feed must follow, and returns whether it is all ASCII. */
    boolean over(Bytes block) {
        bytes = block.array();
        end = block.size();
        int words = end / 8 + 1;
        marks = marks.length < words + 16 ? new byte[words + words / 4 + 16] : marks;
        long high = mark(bytes, words - 1, separator * Bytes.ONES, marks) | Bytes.shortWord(bytes, end & ~7, end & 7);
        marks[words - 1] = marksOf(Bytes.word(bytes, end & ~7), separator * Bytes.ONES);
        return (high & Bytes.HIGH_BITS) == 0;
    }

    private static long mark(byte[] bytes, int words, long separators, byte[] marks) {
        long all = 0;
        for (int i = 0; i < words; i++) {
            long word = Bytes.word(bytes, i * 8);
            marks[i] = marksOf(word, separators);
            all |= word;
        }
        return all;
    }

    private static byte marksOf(long word, long separators) {
        long low = word & LOW_BITS;
        long ordinary = ((low ^ separators) + LOW_BITS) & ((low ^ QUOTES) + LOW_BITS) & (low + PAST_LINE_BREAKS);
        return (byte) (((~(ordinary | word) & Bytes.HIGH_BITS) * GATHER) >>> 56);
    }

    /** Splits the row at a position into the next row of {@code out}. Returns the position after it, or -1 if it is unusual. */
    int split(int from, RawRows out) {
        byte[] data = bytes;
        long[] cells = out.cells();
        int cell = out.cell(out.size(), 0);
        int lastCell = cell + out.width() - 1;
        int start = from;
        int base = from & ~7;
        long pending = Bytes.word(marks, base >>> 3) & (-1L << (from & 7));
        escapes = false;
        for (; cell <= lastCell; cell++) {
            while (pending == 0) {
                base += 64;
                pending = Bytes.word(marks, base >>> 3);
            }
            int stop = base + Long.numberOfTrailingZeros(pending);
            pending &= pending - 1;
            byte after = data[stop];
            if (after == '"') {
                stop = stop == start ? takeQuoted(start, cells, cell) : DECLINED;
                if (stop < 0) {
                    return DECLINED;
                }
                after = data[stop];
                base = stop & ~7;
                pending = Bytes.word(marks, base >>> 3) & (-2L << (stop & 7));
            } else {
                cells[cell] = PackedCell.of(start, stop, CellKind.BARE);
            }
            start = stop + 1;
            if (after != separator) {
                boolean both = after == '\r' && data[start] == '\n';
                start += both ? 1 : 0;
                return cell == lastCell && (after == '\n' || both) && start <= end ? start : DECLINED;
            }
        }
        return DECLINED;
    }

    /** Returns the position after the closing quote. */
    private int takeQuoted(int opening, long[] cells, int cell) {
        byte kind = CellKind.QUOTED;
        for (int at = nextMark(opening + 1); ; at = nextMark(at + 1)) {
            if (bytes[at] == '"') {
                if (bytes[at + 1] != '"') {
                    cells[cell] = PackedCell.of(opening + 1, at, kind);
                    return at + 1;
                }
                kind = RowSplitter.ESCAPED;
                escapes = true;
                at++;
            } else if (bytes[at] != separator) {
                return DECLINED;
            }
        }
    }

    private int nextMark(int from) {
        int base = from & ~7;
        long pending = Bytes.word(marks, base >>> 3) & (-1L << (from & 7));
        while (pending == 0) {
            base += 64;
            pending = Bytes.word(marks, base >>> 3);
        }
        return base + Long.numberOfTrailingZeros(pending);
    }
}
