package dev.rowpact.internal.read;

import dev.rowpact.format.TableReader;
import dev.rowpact.internal.types.ValueType;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet, whose header has to be found. */
final class GridRows implements RowReader {
    private static final int ENOUGH_CHARS = 4 << 20;

    private final TableReader reader;
    private final TypedCells cells;
    private final Deque<GridRow> ahead = new ArrayDeque<>();
    private final List<String> titles;
    private final List<String> notes;
    private final BitSet used = new BitSet();
    private final boolean hasHeader;
    private final int width;
    private final boolean keepsEmptyRows;
    private long previousLine;
    private boolean ended;

    GridRows(TableReader reader, ReadRequest request) throws IOException {
        this.reader = reader;
        this.cells = new TypedCells(request);
        this.keepsEmptyRows = request.schema().keepsEmptyRows();
        int firstLine = Objects.requireNonNullElse(request.options().headerLine(), 0);
        List<HeaderFinder.Row> head = new ArrayList<>();
        long chars = 0;
        for (GridRow row = read();
                row != null;
                row = head.size() < HeaderFinder.MOST_ROWS && chars < ENOUGH_CHARS ? read() : null) {
            if (row.line() >= firstLine) {
                ahead.add(row);
                head.add(row.asText());
                chars += head.get(head.size() - 1).cells().stream()
                        .mapToLong(String::length)
                        .sum();
            }
        }
        if (head.isEmpty()) {
            throw new IOException(
                    firstLine > 1 ? "the sheet has nothing from row " + firstLine + " on" : "the sheet is empty");
        }
        HeaderFinder finder = new HeaderFinder(request);
        HeaderFinder.Start start = finder.find(head);
        notes = finder.notes(head, start);
        hasHeader = start.isHeader();
        titles = hasHeader ? head.get(start.index()).cells() : List.of();
        previousLine = head.get(start.index()).line();
        for (int i = start.index() + (hasHeader ? 1 : 0); i > 0; i--) {
            ahead.remove();
        }
        ahead.forEach(row -> row.markFields(used));
        width = Math.max(
                Math.max(titles.size(), used.length()),
                hasHeader ? 0 : request.schema().columns().size());
        request.requireWidth(width);
    }

    /** A place is a column once it has a title or a value, which for one without a title may be late. */
    @Override
    public List<@Nullable String> header() {
        List<@Nullable String> names = new ArrayList<>();
        for (int field = 0; field < Math.max(width, used.length()); field++) {
            String title = field < titles.size() ? titles.get(field) : "";
            names.add(!title.isBlank() || used.get(field) || !hasHeader ? title : null);
        }
        return names;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public @Nullable Boolean matchesByPosition() {
        return hasHeader ? null : true;
    }

    @Override
    public void select(@Nullable ValueType[] types) {
        cells.select(types);
    }

    @Override
    public boolean fill(RawRows rows, int mostRows) throws IOException {
        while (cells.startRow(rows, mostRows)) {
            GridRow row = ahead.isEmpty() ? read() : ahead.remove();
            if (row == null) {
                break;
            }
            if (keepsEmptyRows && row.line() > previousLine + 1) {
                ahead.addFirst(row);
                row = new GridRow();
                row.line(previousLine + 1);
            }
            rows.skipBlankRows((int) Math.max(0, row.line() - previousLine - 1));
            previousLine = row.line();
            row.markFields(used);
            row.copyTo(cells);
            cells.endRow();
        }
        return rows.size() > 0;
    }

    /** The next row that is not blank. */
    private @Nullable GridRow read() throws IOException {
        while (!ended) {
            GridRow row = new GridRow();
            ended = !reader.next(row);
            if (!ended && !row.isBlank()) {
                return row;
            }
        }
        return null;
    }

    @Override
    public List<String> notes() {
        return Stream.concat(reader.notes().stream(), notes.stream()).toList();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
