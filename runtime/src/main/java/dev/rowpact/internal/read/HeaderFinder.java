package dev.rowpact.internal.read;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.spelling.Spellings;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.CharType;
import dev.rowpact.internal.types.DynamicType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.internal.types.ValueType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the header among a table's first rows, by the contract's names. */
public final class HeaderFinder {
    /** How many rows that are not blank to look at. */
    public static final int MOST_ROWS = 100;

    private static final int FEWEST_TEXT_ROWS = 3;

    /** A row that is not blank. */
    public record Row(long line, List<String> cells) {
        /** The width without empty cells at the end. */
        public int usedWidth() {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isBlank()) {
                width--;
            }
            return width;
        }

        private long filled() {
            return cells.stream().filter(cell -> !cell.isBlank()).count();
        }
    }

    /** The row where the table starts, whether that is a header, and how many of the contract's names it has. */
    public record Start(int index, boolean isHeader, int names) {}

    private final Schema schema;
    private final ReadOptions options;
    private final Set<String> names = new HashSet<>();

    public HeaderFinder(ReadRequest request) {
        this.schema = request.schema();
        this.options = request.options();
        for (BoundColumn column : schema.columns()) {
            names.add(Names.loose(column.name()));
        }
    }

    public boolean hasAllNames(Start start) {
        return start.names() == names.size() && !names.isEmpty();
    }

    /** The rows start at the header's line if the user has set one, and there is at least one. */
    public Start find(List<Row> rows) {
        Integer headerLine = options.headerLine();
        if (headerLine != null || options.isStrict()) {
            return new Start(0, headerLine == null || headerLine > 0, namesIn(rows.get(0)));
        }
        int first = 0;
        boolean mayHaveTitles = rows.get(0).filled() == 1 && hasSeveralColumns(rows);
        while (mayHaveTitles && rows.get(first).filled() == 1 && first < rows.size() - 1) {
            first++;
        }
        Start best = new Start(0, true, namesIn(rows.get(0)));
        for (int i = 1; i < rows.size() && (i <= first || !hasAllNames(best)); i++) {
            int found = namesIn(rows.get(i));
            // A title may be a column's name, and a cell of the data may happen to be one.
            boolean better = found > best.names()
                    || (found > 0
                            && found == best.names()
                            && i == first
                            && !looksLikeData(rows.get(i))
                            && rows.get(0).cells().size() < rows.get(i).cells().size());
            if (better
                    && (i <= first
                            || (found * 2 >= names.size()
                                    && !schema.spec().layout().byPosition()))) {
                best = new Start(i, true, found);
            }
        }
        if (best.names() > 0) {
            return best;
        }
        // An index without a name, beside one column, leaves a header with a single cell.
        if (first == 1 && rows.get(0).usedWidth() == 2 && rows.get(1).usedWidth() == 2) {
            first = 0;
        }
        // Rows of one cell are titles only if what follows is a header; above data they may be data.
        return looksLikeData(rows.get(0)) || looksLikeData(rows.get(first))
                ? new Start(0, false, 0)
                : new Start(first, true, 0);
    }

    /** The notes on what was skipped or assumed. It refuses to skip what looks like data. */
    public List<String> notes(List<Row> rows, Start start) throws IOException {
        List<String> notes = new ArrayList<>();
        Row header = rows.get(start.index());
        Row data = start.index() > 0 ? dataAbove(rows.subList(0, start.index()), header) : null;
        if (data != null) {
            throw new IOException("the header seems to be on line " + header.line() + ", but line " + data.line()
                    + " above it looks like data; use --header-line or --no-header");
        }
        if (start.index() > 0) {
            notes.add("took line " + header.line() + " as the header, and skipped " + Words.count(start.index(), "row")
                    + " above it");
        } else if (options.headerLine() == null && !start.isHeader()) {
            notes.add("found no header, and matched the columns by position");
        } else if (options.headerLine() == null && start.names() == 0) {
            notes.add("took line " + header.line()
                    + " as the header, though it has none of the contract's names; see --no-header");
        }
        return notes;
    }

    private static boolean hasSeveralColumns(List<Row> rows) {
        return rows.get(rows.size() - 1).filled() > 1
                || rows.stream().filter(row -> row.filled() > 1).count() * 2 > rows.size();
    }

    private int namesIn(Row row) {
        Set<String> found = new HashSet<>();
        for (String cell : row.cells()) {
            String name = cell.length() > 1_000 ? "" : Names.loose(cell);
            if (names.contains(name)) {
                found.add(name);
            }
        }
        return found.size();
    }

    /** Sorting a file, or joining two, leaves rows of the table above a header. */
    private @Nullable Row dataAbove(List<Row> above, Row header) {
        List<@Nullable BoundColumn> columns = columnsUnder(header);
        int width = header.usedWidth();
        for (int i = 0; i < above.size(); i++) {
            Row row = above.get(i);
            boolean wideEnough = row.usedWidth() == width
                    ? row.filled() > 1 || width == 1
                    : row.usedWidth() < width && row.filled() > Math.max(2, width / 2);
            if ((wideEnough && (readsAs(columns, row) || looksLikeData(row)))
                    || (i > 0 && isHeaderOf(above.get(i - 1), row))) {
                return row;
            }
        }
        // Text proves nothing by its cells, but titles are seldom as wide as the table and run right into it.
        List<Row> last = above.subList(Math.max(0, above.size() - FEWEST_TEXT_ROWS), above.size());
        boolean sameShape = last.size() == FEWEST_TEXT_ROWS
                && last.get(last.size() - 1).line() + 1 == header.line()
                && last.stream().allMatch(row -> row.usedWidth() == width);
        return sameShape && schema.columns().stream().allMatch(HeaderFinder::takesAnyName) ? last.get(0) : null;
    }

    private boolean isHeaderOf(Row row, Row next) {
        int found = namesIn(row);
        return found > 1
                && found * 2 >= names.size()
                && next.line() == row.line() + 1
                && next.cells().size() == row.cells().size();
    }

    private List<@Nullable BoundColumn> columnsUnder(Row header) {
        Map<String, BoundColumn> byName = new HashMap<>();
        schema.columns().forEach(column -> byName.put(Names.loose(column.name()), column));
        List<@Nullable BoundColumn> columns = new ArrayList<>();
        header.cells().forEach(cell -> columns.add(byName.get(Names.loose(cell))));
        return columns;
    }

    /** Whether the row is as wide as the contract, but for empty cells at its end. */
    public boolean hasCellForEachColumn(Row row) {
        int columns = schema.columns().size();
        return row.cells().size() >= columns && row.usedWidth() <= columns;
    }

    /** Whether the row reads as the contract's columns, in their order. */
    public boolean looksLikeData(Row row) {
        return (schema.spec().layout().byPosition() || hasCellForEachColumn(row)) && readsAs(schema.columns(), row);
    }

    /** Whether most of the cells that could not hold a name read as their types. */
    private static boolean readsAs(List<? extends @Nullable BoundColumn> columns, Row row) {
        int balance = 0;
        for (int i = 0; i < Math.min(columns.size(), row.cells().size()); i++) {
            BoundColumn column = columns.get(i);
            String cell = row.cells().get(i);
            // A single letter such as y or n may as well be a name as a boolean.
            if (column != null && !takesAnyName(column) && !cell.isBlank() && !cell.matches("\\p{L}")) {
                balance += Spellings.couldRead(column, cell) ? 2 : -1;
            }
        }
        return balance > 0;
    }

    private static boolean takesAnyName(BoundColumn column) {
        ValueType type = column.type();
        return type instanceof TextType
                || type instanceof UserType
                || type instanceof CharType
                || type instanceof DynamicType;
    }
}
