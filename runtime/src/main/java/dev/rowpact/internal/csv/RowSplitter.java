package dev.rowpact.internal.csv;

import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.text.Bytes;

/**
 * Finds the cells of one row, eight bytes at a time. It changes no bytes, and leaves judging the row to its caller. The
 * bytes must end with a line feed at {@code end}, so that no loop needs a check for the end.
 */
final class RowSplitter {
    enum Result {
        ROW,
        /** The bytes end before it is clear where the row does. */
        NEEDS_MORE,
        /** A quote is not closed by the end of the bytes. */
        OPEN_QUOTE,
        /** A closing quote is followed by more text. */
        TEXT_AFTER_QUOTE
    }

    /** The kind of a quoted cell that still holds doubled quotes. */
    static final byte ESCAPED = 15;

    private static final long QUOTES = '"' * Bytes.ONES;
    private static final long BELOW_LINE_BREAKS = ('\r' + 1) * Bytes.ONES;

    private final byte separator;
    private final long separators;
    private final boolean lenient;
    private byte[] bytes = new byte[0];
    private int end;
    private boolean last;

    // What the last split found.
    int next;
    int cells;
    int lineBreaks;
    int quoteStart;
    int firstBreakingQuote;
    boolean escapes;
    boolean surplusText;
    boolean spacedQuotes;

    RowSplitter(byte separator, boolean lenient) {
        this.separator = separator;
        this.separators = separator * Bytes.ONES;
        this.lenient = lenient;
    }

    /** Sets the bytes to split, which are the input's last if so marked. */
    void over(Bytes window, boolean last) {
        this.bytes = window.array();
        this.end = window.size();
        this.last = last;
        bytes[end] = '\n';
    }

    /** Splits the row at a position into the next row of {@code out}. Cells beyond its width are only counted. */
    Result split(int from, RawRows out) {
        byte[] data = bytes;
        int width = out.width();
        int firstCell = out.cell(out.size(), 0);
        int count = 0;
        int at = from;
        lineBreaks = 0;
        escapes = false;
        surplusText = false;
        spacedQuotes = false;
        while (true) {
            int start = at;
            int stop;
            byte kind = CellKind.BARE;
            if (data[at] == '"' || (data[at] <= ' ' && lenient && data[skipSpaces(at)] == '"')) {
                quoteStart = data[at] == '"' ? at : skipSpaces(at);
                boolean spaced = quoteStart > at;
                start = quoteStart + 1;
                stop = closingQuote(start);
                if (stop >= end) {
                    return Result.OPEN_QUOTE;
                }
                at = lenient ? skipSpaces(stop + 1) : stop + 1;
                spacedQuotes |= spaced || at > stop + 1;
                if (at >= end && !last) {
                    return Result.NEEDS_MORE;
                }
                if (!endsCell(data[at])) {
                    return Result.TEXT_AFTER_QUOTE;
                }
                if (lineBreaks > 0 && count >= width && stop > start && width > 0) {
                    // Too wide already, and running over lines: no need to follow it to its end.
                    cells = Integer.MAX_VALUE;
                    surplusText = true;
                    return Result.ROW;
                }
                kind = escapes ? ESCAPED : CellKind.QUOTED;
            } else {
                at = endOfBareCell(data, at);
                stop = at;
            }
            if (count < width) {
                out.set(firstCell + count, start, stop, kind);
            } else {
                surplusText |= stop > start;
            }
            count++;
            if (data[at] != separator) {
                cells = count;
                next = afterLineBreak(at);
                return next < 0 ? Result.NEEDS_MORE : Result.ROW;
            }
            at++;
        }
    }

    /** The position of the line break that ends the line at a position. */
    int endOfLine(int from) {
        int at = from;
        while (bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
        return at;
    }

    /** The position after the line break at a position, or -1 if more bytes are needed to tell. */
    int afterLineBreak(int at) {
        if (at + 1 >= end) {
            return last || (at < end && bytes[at] == '\n') ? end : -1;
        }
        return bytes[at] == '\r' && bytes[at + 1] == '\n' ? at + 2 : at + 1;
    }

    /** How many lines end between two positions. */
    int countLineBreaks(int from, int to) {
        int count = 0;
        for (int at = from; at < to; at++) {
            count += bytes[at] == '\n' || (bytes[at] == '\r' && (bytes[at + 1] != '\n' || at + 1 == end)) ? 1 : 0;
        }
        return count;
    }

    private int endOfBareCell(byte[] data, int from) {
        int at = from;
        while (true) {
            long word = Bytes.word(data, at);
            long found = Bytes.firstZero(word ^ separators) | controlBytes(word);
            if (found == 0) {
                at += 8;
            } else {
                at += Long.numberOfTrailingZeros(found) >>> 3;
                if (endsCell(data[at])) {
                    return at;
                }
                at++;
            }
        }
    }

    /** The position of the quote that closes a cell, or the end. It counts line breaks and notes doubled quotes. */
    private int closingQuote(int from) {
        byte[] data = bytes;
        int at = from;
        while (at < end) {
            long word = Bytes.word(data, at);
            long found = Bytes.firstZero(word ^ QUOTES) | controlBytes(word);
            if (found == 0) {
                at += 8;
                continue;
            }
            at += Long.numberOfTrailingZeros(found) >>> 3;
            if (data[at] != '"') {
                firstBreakingQuote = lineBreaks == 0 ? from - 1 : firstBreakingQuote;
                lineBreaks += countLineBreaks(at, at + 1);
                at++;
            } else if (data[at + 1] == '"') {
                escapes = true;
                at += 2;
            } else {
                return at;
            }
        }
        return end;
    }

    /** The high bit of the first byte that is a line break or below. */
    private static long controlBytes(long word) {
        return (word - BELOW_LINE_BREAKS) & ~word & Bytes.HIGH_BITS;
    }

    private boolean endsCell(byte b) {
        return b == separator || b == '\n' || b == '\r';
    }

    private int skipSpaces(int from) {
        int at = from;
        while ((bytes[at] == ' ' || bytes[at] == '\t') && bytes[at] != separator) {
            at++;
        }
        return at;
    }
}
