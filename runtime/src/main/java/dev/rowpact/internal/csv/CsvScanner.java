package dev.rowpact.internal.csv;

import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.SourceErrors;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.text.Utf8;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Scans UTF-8 into rows. A malformed row is kept as such, and scanning goes on at its next line. */
public final class CsvScanner {
    private static final int NEEDS_MORE = -1;

    private final ByteWindow window;
    private final Dialect dialect;
    private final RowSplitter splitter;
    private final int maxRowBytes;
    private final int blockBytes;
    private long line;
    private boolean droppedTrailing;
    private boolean droppedSpaces;
    private long firstJoinedLine;

    public CsvScanner(InputStream in, Dialect dialect, long firstLine, int maxRowBytes, int blockBytes) {
        this.window = new ByteWindow(in);
        this.dialect = dialect;
        this.splitter = new RowSplitter(dialect.separator(), dialect.lenient());
        this.maxRowBytes = maxRowBytes;
        this.blockBytes = Math.min(blockBytes, maxRowBytes);
        this.line = firstLine;
    }

    /** Fills cleared rows, and returns false at the end of the input. A block of blank lines has no rows. */
    public boolean fill(RawRows rows, int mostRows) throws IOException {
        Bytes bytes = rows.bytes();
        window.fill(bytes, blockBytes);
        if (bytes.size() == 0) {
            return false;
        }
        int at = scan(rows, mostRows, false);
        while (at == 0) {
            // The margin is for a line break and the byte that shows it to be whole.
            int most = maxRowBytes + 3;
            boolean atLimit = bytes.size() >= most;
            window.fill(bytes, (int) Math.min(most, bytes.size() * 2L));
            at = scan(rows, atLimit ? 1 : mostRows, atLimit);
            if (at == 0 && atLimit) {
                throw SourceErrors.rowTooLong(line, maxRowBytes);
            }
        }
        window.giveBack(bytes, at);
        return true;
    }

    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (droppedTrailing) {
            notes.add("ignored separators at the ends of rows");
        }
        if (droppedSpaces) {
            notes.add("dropped spaces around quoted cells");
        }
        if (firstJoinedLine > 0) {
            notes.add("read lines that each look like a row as one quoted cell, first on line " + firstJoinedLine
                    + "; check for stray quotes");
        }
        return notes;
    }

    /** Returns the position after the rows that it took. */
    private int scan(RawRows rows, int mostRows, boolean atLimit) {
        int end = rows.bytes().size();
        boolean last = window.isExhausted();
        splitter.over(rows.bytes(), last);
        int at = 0;
        while (at < end && rows.size() < mostRows && rows.reserveRow()) {
            RowSplitter.Result result = splitter.split(at, rows);
            int next = result == RowSplitter.Result.ROW
                    ? takeRow(rows, at)
                    : takeBadQuote(rows, at, result, last, atLimit);
            if (next == NEEDS_MORE) {
                break;
            }
            at = next;
            if (atLimit) {
                break;
            }
        }
        return at;
    }

    private int takeRow(RawRows rows, int start) {
        if (dialect.lenient() && isBlank(rows, start)) {
            rows.skipBlankRows(1);
        } else if (splitter.cells != rows.width() && !fitsAnyway(rows)) {
            return takeWrongWidth(rows, start);
        } else {
            if (splitter.lineBreaks > 0 && firstJoinedLine == 0 && eachLineLooksWhole(rows, start)) {
                firstJoinedLine = line;
            }
            if (splitter.escapes) {
                unescape(rows);
            }
            droppedSpaces |= splitter.spacedQuotes;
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
    private boolean isBlank(RawRows rows, int start) {
        byte[] bytes = rows.bytes().array();
        if (bytes[start] > '"' && bytes[start] != dialect.separator()) {
            return false;
        }
        if (splitter.surplusText && splitter.lineBreaks > 0) {
            return false;
        }
        for (int at = start; at < splitter.next; at++) {
            byte b = bytes[at];
            if (b == '"' && bytes[at + 1] == '"' && bytes[at + 2] != '"' && rows.width() > 1) {
                at++;
            } else if (b != dialect.separator() && b != ' ' && b != '\t' && b != '\r' && b != '\n') {
                return false;
            }
        }
        return true;
    }

    private boolean fitsAnyway(RawRows rows) {
        boolean fits = splitter.cells > rows.width()
                ? dialect.trailingSeparators() && !splitter.surplusText
                : splitter.cells >= dialect.leastCells();
        for (int field = splitter.cells; fits && field < rows.width(); field++) {
            rows.set(rows.cell(rows.size(), field), 0, 0, CellKind.BARE);
        }
        droppedTrailing |= fits;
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

    /** Halves doubled quotes where they lie, now that the row will not be scanned again. */
    private static void unescape(RawRows rows) {
        byte[] bytes = rows.bytes().array();
        for (int cell = rows.cell(rows.size(), 0), last = cell + rows.width(); cell < last; cell++) {
            if (rows.kind(cell) == RowSplitter.ESCAPED) {
                int to = rows.start(cell);
                for (int from = to, end = rows.end(cell); from < end; from++) {
                    byte b = bytes[from];
                    bytes[to++] = b;
                    from += b == '"' ? 1 : 0;
                }
                rows.set(cell, rows.start(cell), to, CellKind.QUOTED);
            }
        }
    }
}
