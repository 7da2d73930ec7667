package dev.rowpact.internal.csv;

import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.text.Utf8;
import dev.rowpact.internal.text.Words;
import java.util.BitSet;

/**
 * Scans one block of UTF-8 into rows, counting lines from 0. A malformed row is kept as such, and scanning goes on at its
 * next line. It changes none of the block's bytes, so they can be scanned again.
 */
final class BlockScanner {
    private static final int NEEDS_MORE = -1;

    private final Dialect dialect;
    private final PlainRows plain;
    private final RowSplitter splitter;
    private final int maxRowBytes;
    private final BitSet escapedRows = new BitSet();
    private ScanNotes notes = new ScanNotes();
    private long line;

    BlockScanner(Dialect dialect, int maxRowBytes) {
        this.dialect = dialect;
        this.plain = new PlainRows(dialect.separator());
        this.splitter = new RowSplitter(dialect.separator(), dialect.lenient());
        this.maxRowBytes = maxRowBytes;
    }

    /** Of a block's bytes, those up to {@code used} made rows, which spanned so many lines. */
    record Result(int used, int size, long lines, ScanNotes notes) {}

    /** Scans the rows' bytes, which are the input's last if so marked. At the limit, it takes one row, whole or not. */
    Result scan(RawRows rows, int mostRows, boolean last, boolean atLimit) {
        int end = rows.bytes().size();
        splitter.over(rows.bytes(), last);
        // Cells end at ASCII bytes, so each is valid if the block is.
        rows.setAllUtf8(plain.over(rows.bytes()) || Utf8.isValid(rows.bytes().array(), 0, end));
        notes = new ScanNotes();
        escapedRows.clear();
        line = 0;
        int at = 0;
        while (at < end && rows.size() < mostRows && !(atLimit && at > 0)) {
            at = atLimit ? at : takePlainRows(rows, at, mostRows);
            int next = at < end && rows.size() < mostRows && rows.reserveRow()
                    ? takeAnyRow(rows, at, last, atLimit)
                    : NEEDS_MORE;
            if (next == NEEDS_MORE) {
                break;
            }
            at = next;
        }
        for (int row = escapedRows.nextSetBit(0); row >= 0; row = escapedRows.nextSetBit(row + 1)) {
            unescape(rows, row);
        }
        return new Result(at, end, line, notes);
    }

    private int takePlainRows(RawRows rows, int from, int mostRows) {
        int at = from;
        for (int room = Math.min(mostRows, rows.capacity()); rows.size() < room; ) {
            int next = plain.split(at, rows);
            if (next < 0 || (dialect.lenient() && isBlank(rows, at, next))) {
                break;
            }
            if (plain.escapes) {
                escapedRows.set(rows.size());
            }
            rows.endRow(line++);
            at = next;
        }
        return at;
    }

    /** Returns the position after the row. */
    private int takeAnyRow(RawRows rows, int start, boolean last, boolean atLimit) {
        RowSplitter.Result result = splitter.split(start, rows);
        return result == RowSplitter.Result.ROW
                ? takeRow(rows, start)
                : takeBadQuote(rows, start, result, last, atLimit);
    }

    private int takeRow(RawRows rows, int start) {
        if (dialect.lenient()
                && !(splitter.surplusText && splitter.lineBreaks > 0)
                && isBlank(rows, start, splitter.next)) {
            rows.skipBlankRows(1);
        } else if (splitter.cells != rows.width() && !fitsAnyway(rows)) {
            return takeWrongWidth(rows, start);
        } else {
            if (splitter.lineBreaks > 0 && !notes.hasJoinedLines() && eachLineLooksWhole(rows, start)) {
                notes.joinedLines(line);
            }
            if (splitter.escapes) {
                escapedRows.set(rows.size());
            }
            if (splitter.spacedQuotes) {
                notes.droppedSpaces(line);
            }
            rows.endRow(line);
        }
        line += 1 + splitter.lineBreaks;
        return splitter.next;
    }

    /** Two stray quotes, such as ditto marks, make one well-formed row of all the lines between them. */
    private boolean eachLineLooksWhole(RawRows rows, int start) {
        byte[] bytes = rows.bytes().array();
        for (int at = start; at < splitter.next; at = splitter.afterLineBreak(at)) {
            int cells = 1;
            for (int end = splitter.endOfLine(at); at < end; at++) {
                cells += bytes[at] == dialect.separator() ? 1 : 0;
            }
            if (cells == 1 || cells != splitter.cells) {
                return false;
            }
        }
        return true;
    }

    /** Whether the row is only separators and spaces. Empty quotes count too, except as a table's only cell. */
    private boolean isBlank(RawRows rows, int start, int end) {
        byte[] bytes = rows.bytes().array();
        for (int at = start; at < end; at++) {
            byte b = bytes[at];
            if (b == '"' && bytes[at + 1] == '"' && bytes[at + 2] != '"' && rows.width() > 1) {
                at++;
            } else if (b != dialect.separator() && b != ' ' && b != '\t' && b != '\r' && b != '\n') {
                return false;
            }
        }
        return !dialect.keepsEmptyRows() || (rows.width() > 1 && !hasSeparator(bytes, start, end));
    }

    private boolean hasSeparator(byte[] bytes, int start, int end) {
        for (int at = start; at < end; at++) {
            if (bytes[at] == dialect.separator()) {
                return true;
            }
        }
        return false;
    }

    private boolean fitsAnyway(RawRows rows) {
        boolean fits = splitter.cells > rows.width()
                ? dialect.trailingSeparators() && !splitter.surplusText
                : splitter.cells >= dialect.leastCells();
        for (int field = splitter.cells; fits && field < rows.width(); field++) {
            rows.set(rows.cell(rows.size(), field), 0, 0, CellKind.BARE);
        }
        if (fits) {
            notes.droppedTrailing(line);
        }
        return fits;
    }

    private int takeWrongWidth(RawRows rows, int start) {
        if (splitter.lineBreaks > 0
                && (splitter.cells == Integer.MAX_VALUE || nextLineLooksWhole(rows, splitter.next))) {
            return takeMalformed(
                    rows,
                    start,
                    splitter.endOfLine(splitter.firstBreakingQuote),
                    "a quote runs on into the next line, and leaves the row with the wrong number of cells");
        }
        byte[] bytes = rows.bytes().array();
        int end = splitter.next;
        end -= end > start && bytes[end - 1] == '\n' ? 1 : 0;
        end -= end > start && bytes[end - 1] == '\r' ? 1 : 0;
        return takeMalformed(
                rows,
                start,
                end,
                "the row has " + Words.count(splitter.cells, "cell") + " where the table has "
                        + Words.number(rows.width()));
    }

    /** Whether the line that a quote ran into has separators enough for a row, which suggests a stray quote. */
    private boolean nextLineLooksWhole(RawRows rows, int splitEnd) {
        byte[] bytes = rows.bytes().array();
        int start = splitter.afterLineBreak(splitter.endOfLine(splitter.firstBreakingQuote));
        int cells = 1;
        // Only as far as the row was split, since the block may end anywhere beyond.
        for (int at = start, end = Math.min(splitter.endOfLine(start), splitEnd); at < end; at++) {
            cells += bytes[at] == dialect.separator() ? 1 : 0;
        }
        return cells >= dialect.leastCells();
    }

    private int takeBadQuote(RawRows rows, int start, RowSplitter.Result result, boolean last, boolean atLimit) {
        if (result == RowSplitter.Result.NEEDS_MORE || (result == RowSplitter.Result.OPEN_QUOTE && !last && !atLimit)) {
            return NEEDS_MORE;
        }
        // A quote that spans lines earlier in the row may be the stray one, and no later line must be lost to it.
        boolean earlier = splitter.lineBreaks > 0
                && splitter.firstBreakingQuote < splitter.quoteStart
                && nextLineLooksWhole(rows, splitter.quoteStart);
        int culprit = earlier ? splitter.firstBreakingQuote : splitter.quoteStart;
        String message;
        if (result == RowSplitter.Result.OPEN_QUOTE) {
            message = last
                    ? "a quote is never closed"
                    : "a quote is not closed within the limit of " + Words.count(maxRowBytes, "byte")
                            + " for a row (--max-row-bytes)";
        } else {
            message = "a quote is not closed at the end of its cell; a quote inside a quoted cell must be doubled";
        }
        return takeMalformed(rows, start, splitter.endOfLine(culprit), message);
    }

    private int takeMalformed(RawRows rows, int start, int end, String message) {
        int next = splitter.afterLineBreak(end);
        if (next != NEEDS_MORE) {
            rows.addMalformedRow(
                    line, new RawRows.Fault(message, Utf8.show(rows.bytes().array(), start, end)));
            line += 1 + splitter.countLineBreaks(start, end);
        }
        return next;
    }

    /** Points the cells that hold doubled quotes at copies that do not. */
    private static void unescape(RawRows rows, int row) {
        Bytes bytes = rows.bytes();
        for (int cell = rows.cell(row, 0), last = cell + rows.width(); cell < last; cell++) {
            if (rows.kind(cell) == RowSplitter.ESCAPED) {
                bytes.reserve(rows.end(cell) - rows.start(cell));
                int to = copyUnescaped(bytes.array(), rows.start(cell), rows.end(cell), bytes.size());
                rows.set(cell, bytes.size(), to, CellKind.QUOTED);
                bytes.resize(to);
            }
        }
    }

    /** Returns the end of the copy. Whole words are copied, and what follows a quote is written over. */
    private static int copyUnescaped(byte[] bytes, int start, int end, int copyStart) {
        int from = start;
        int to = copyStart;
        while (from < end) {
            long word = Bytes.word(bytes, from);
            Bytes.setWord(bytes, to, word);
            int beforeQuote = Long.numberOfTrailingZeros(Bytes.firstZero(word ^ ('"' * Bytes.ONES))) >>> 3;
            to += Math.min(end - from, Math.min(8, beforeQuote + 1));
            from += beforeQuote < 8 ? beforeQuote + 2 : 8;
        }
        return to;
    }
}
