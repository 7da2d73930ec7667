package dev.rowpact.internal.csv;

import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.RowReader;
import dev.rowpact.internal.text.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;

/** Reads comma-separated UTF-8 whose first row is the header. */
public final class CsvReader implements RowReader {
    private static final int MAX_ROW_BYTES = 24 << 20;
    private static final int HEAD_BYTES = 1 << 20;

    private final InputStream in;
    private final CsvScanner scanner;
    private final List<String> header = new ArrayList<>();

    public CsvReader(InputStream in) throws IOException {
        this.in = in;
        Bytes head = new Bytes();
        ByteWindow window = new ByteWindow(in);
        window.fill(head, HEAD_BYTES);
        int start = (Bytes.word(head.array(), 0) & 0xFFFFFF) == 0xBFBBEF ? 3 : 0;
        if (head.text(start, head.size()).isBlank()) {
            throw new IOException("the file is empty");
        }
        RowSplitter splitter = new RowSplitter((byte) ',', true);
        splitter.over(head, window.isExhausted());
        if (splitter.split(start, new RawRows(0)) != RowSplitter.Result.ROW) {
            throw new IOException("the header has a quote that is not closed");
        }
        Dialect dialect = new Dialect((byte) ',', true, splitter.cells, false);
        InputStream all =
                new SequenceInputStream(new ByteArrayInputStream(head.array(), start, head.size() - start), in);
        scanner = new CsvScanner(all, dialect, 1, MAX_ROW_BYTES, 1 << 18);
        RawRows first = new RawRows(splitter.cells);
        if (!scanner.fill(first, 1) || first.size() == 0 || first.hasFaults()) {
            throw new IOException("the first line is not a header");
        }
        for (int field = 0; field < first.width(); field++) {
            header.add(first.text(field));
        }
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public boolean fill(RawRows rows, int mostRows) throws IOException {
        return scanner.fill(rows, mostRows);
    }

    @Override
    public List<String> notes() {
        return scanner.notes();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
