package dev.rowpact.internal.csv;

import dev.rowpact.internal.read.HeaderFinder;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.ReadRequest;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The first bytes of delimited text, enough to find its header in. */
final class Head {
    private static final int FIRST_BYTES = 1 << 16;
    private static final int ENOUGH_BYTES = 4 << 20;
    private static final int ENOUGH_CELLS = 100_000;
    private static final int LONGEST_NAME = 4096;

    /** A row, with where it starts and where the next line does. */
    record Row(HeaderFinder.Row text, int start, int next, long nextLine, boolean malformed) {}

    private final Bytes bytes = new Bytes();
    private final ReadRequest request;
    private final boolean whole;

    Head(InputStream in, ReadRequest request) throws IOException {
        this.request = request;

        long skipped = Objects.requireNonNullElse(request.options().headerLine(), 0);
        long most = request.options().maxRowBytes() + (long) FIRST_BYTES;
        boolean more = Chunks.fill(in, bytes, FIRST_BYTES);
        while (more
                && bytes.size() < most
                && lines() - skipped < (bytes.size() < ENOUGH_BYTES ? HeaderFinder.MOST_ROWS : 1)) {
            more = Chunks.fill(in, bytes, (int) Math.min(most, bytes.size() * 4L));
        }
        whole = !more;
    }

    Bytes bytes() {
        return bytes;
    }

    /** The separator that a first line such as {@code sep=;} declares, or 0. */
    byte declaredSeparator() {
        String start = bytes.text(0, Math.min(bytes.size(), 8)) + "\n";
        int quotes = start.startsWith("\"") ? 1 : 0;
        boolean declares = start.regionMatches(true, quotes, "sep=", 0, 4)
                && start.length() > 5 + quotes * 2
                && start.charAt(4 + quotes) < 0x7F
                && "\"\r\n".indexOf(start.charAt(4 + quotes)) < 0
                && ("\r\n" + start.charAt(4 + quotes)).indexOf(start.charAt(5 + quotes * 2)) >= 0;
        return declares ? (byte) start.charAt(4 + quotes) : 0;
    }

    /** The first rows that are not blank, from a line on. */
    List<Row> rows(byte separator, long firstLine) throws IOException {
        RowSplitter splitter = new RowSplitter(separator, !request.options().isStrict());
        splitter.over(bytes, whole);
        List<Row> rows = new ArrayList<>();
        long line = 1;
        long cells = 0;
        for (int at = 0; at < bytes.size() && rows.size() < HeaderFinder.MOST_ROWS && cells < ENOUGH_CELLS; ) {
            RowSplitter.Result result = line < firstLine ? null : splitter.split(at, new RawRows(0));
            boolean sound = result == RowSplitter.Result.ROW;
            int next = sound ? splitter.next : splitter.afterLineBreak(splitter.endOfLine(at));
            if (next < 0 || result == RowSplitter.Result.NEEDS_MORE) {
                break;
            }
            long nextLine = line + 1 + (sound ? splitter.lineBreaks : 0);
            HeaderFinder.Row text =
                    new HeaderFinder.Row(line, sound ? cells(splitter, at) : List.of(text(at, splitter.endOfLine(at))));
            if (result != null && text.usedWidth() > 0) {
                rows.add(new Row(text, at, next, nextLine, !sound));
                cells += text.cells().size();
            }
            at = next;
            line = nextLine;
        }
        return rows;
    }

    boolean isWhole() {
        return whole;
    }

    /** Splits a row again, now that its width is known. Of one past the limit, just enough is kept to tell. */
    private List<String> cells(RowSplitter splitter, int at) {
        RawRows row =
                new RawRows((int) Math.min(splitter.cells, request.options().maxColumns() + 1L));
        row.reserveRow(1);
        splitter.split(at, row);
        List<String> cells = new ArrayList<>(row.width());
        for (int cell = 0; cell < row.width(); cell++) {
            String text = text(row.start(cell), row.end(cell));
            cells.add(row.kind(cell) == RowSplitter.ESCAPED ? text.replace("\"\"", "\"") : text);
        }
        return cells;
    }

    private String text(int start, int end) {
        return Utf8.show(bytes.array(), start, Math.min(end, start + LONGEST_NAME));
    }

    private int lines() {
        int[] counts = new int[2];
        for (int at = 0; at < bytes.size(); at++) {
            counts[0] += bytes.array()[at] == '\n' ? 1 : 0;
            counts[1] += bytes.array()[at] == '\r' ? 1 : 0;
        }
        return Math.max(counts[0], counts[1]);
    }
}
