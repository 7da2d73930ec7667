package dev.rowpact.internal.csv;

import static java.util.Objects.requireNonNull;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.input.Streams;
import dev.rowpact.internal.input.TextStream;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.read.HeaderFinder;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.ReadRequest;
import dev.rowpact.internal.read.RowReader;
import dev.rowpact.internal.read.SourceErrors;
import dev.rowpact.internal.spelling.Spellings;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.NumberType;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads delimited text, once its separator and header are found. */
public final class CsvReader implements RowReader {
    private static final String SEPARATORS = ",;\t|";
    private static final byte NO_SEPARATOR = 0x1F;

    private final ReadRequest request;
    private final TextStream text;
    private final List<String> notes = new ArrayList<>();
    private final List<@Nullable String> header = new ArrayList<>();
    private final HeadReading reading;
    private final CsvScanner scanner;

    /** Takes UTF-8. The text stream is asked only for its notes. */
    public CsvReader(InputStream in, boolean namedAsTabs, ReadRequest request, TextStream text) throws IOException {
        this.request = request;
        this.text = text;
        Head head = new Head(in, request);
        HeaderFinder finder = new HeaderFinder(request);
        reading = choose(head, finder, namedAsTabs ? (byte) '\t' : (byte) ',');
        notes.addAll(finder.notes(reading.rows().stream().map(Head.Row::text).toList(), reading.start()));
        Head.Row first = reading.first();
        if (first.malformed() && reading.start().isHeader()) {
            throw new IOException("the header on line " + first.text().line() + " has a quote that is not closed");
        }
        Dialect dialect = readHeader();
        request.requireWidth(header.size());
        boolean hasHeader = reading.start().isHeader();
        InputStream rest = Streams.prepend(
                head.bytes().array(),
                hasHeader ? first.next() : first.start(),
                head.bytes().size(),
                in);
        int blockBytes = (int) Math.max(1 << 18, Math.min(2 << 20, header.size() * 4096L));
        scanner = new CsvScanner(
                rest,
                dialect,
                hasHeader ? first.nextLine() : first.text().line(),
                request.options().maxRowBytes(),
                blockBytes);
    }

    private HeadReading choose(Head head, HeaderFinder finder, byte usual) throws IOException {
        ReadOptions options = request.options();
        byte declared = options.isStrict() ? 0 : head.declaredSeparator();
        long firstLine = Math.max(declared == 0 ? 1 : 2, Objects.requireNonNullElse(options.headerLine(), 0));
        byte given = options.separator() != null ? (byte) (char) options.separator() : declared;
        boolean open = given == 0 && !options.isStrict();
        HeadReading best = read(head, finder, given != 0 ? given : usual, firstLine);
        List<HeadReading> tried = new ArrayList<>();
        if (best != null) {
            tried.add(best);
        }
        for (int i = 0; open && i < SEPARATORS.length() && (best == null || !finder.hasAllNames(best.start())); i++) {
            HeadReading other =
                    SEPARATORS.charAt(i) == usual ? null : read(head, finder, (byte) SEPARATORS.charAt(i), firstLine);
            if (other != null) {
                tried.add(other);
                best = best == null || other.isBetterThan(best) ? other : best;
            }
        }
        if (best == null) {
            throw !head.isWhole()
                    ? SourceErrors.rowTooLong(firstLine, options.maxRowBytes())
                    : firstLine > 1
                            ? new IOException("the file has nothing from line " + firstLine + " on")
                            : SourceErrors.empty();
        }
        for (HeadReading other : tried) {
            // A name that says tabs settles it, whereas .csv is used for every separator.
            if (best.isAsLikelyAs(other) && !(best.separator() == '\t' && usual == '\t')) {
                throw new IOException("the separator is ambiguous, since " + nameOf(best.separator()) + " and "
                        + nameOf(other.separator()) + " both give a cell for each column; use --separator");
            }
        }
        if (open && best.width() == 1 && finder.hasAllNames(best.start())) {
            best = belowTitle(best, head, finder, firstLine);
        }
        if (open && isOneColumnOfNumbersWithCommas(best)) {
            if (!best.start().isHeader()) {
                throw new IOException("the commas are ambiguous, since they may be decimal marks in one column; use"
                        + " --separator ',' if they part cells, or --separator ';' if not");
            }
            return requireNonNull(read(head, finder, NO_SEPARATOR, firstLine));
        }
        if (options.separator() == null && (declared != 0 || best.separator() != usual)) {
            notes.add("took " + nameOf(best.separator()) + " as the separator");
        }
        return best;
    }

    /** A title that is a contract's one name looks like a whole header, above a table with another separator. */
    private static HeadReading belowTitle(HeadReading narrow, Head head, HeaderFinder finder, long firstLine)
            throws IOException {
        for (int i = 0; i < SEPARATORS.length(); i++) {
            byte separator = (byte) SEPARATORS.charAt(i);
            HeadReading wide = separator == narrow.separator() ? null : read(head, finder, separator, firstLine);
            if (wide != null && wide.width() > 1 && finder.hasAllNames(wide.start())) {
                // With more above that header, or no table below it, it may as well be a value.
                if (wide.start().index() != narrow.start().index() + 1 || !wide.hasRowsAsWideAsHeader()) {
                    throw new IOException("the header is ambiguous, since it may be line "
                            + narrow.first().text().line()
                            + ", or line " + wide.first().text().line() + " with " + nameOf(separator)
                            + " as the separator; use --header-line");
                }
                return wide;
            }
        }
        return narrow;
    }

    private static String nameOf(byte separator) {
        return separator == '\t' ? "the tab" : Words.quoted("" + (char) separator);
    }

    private static @Nullable HeadReading read(Head head, HeaderFinder finder, byte separator, long firstLine)
            throws IOException {
        List<Head.Row> rows = head.rows(separator, firstLine);
        return rows.isEmpty()
                ? null
                : new HeadReading(
                        separator,
                        rows,
                        finder.find(rows.stream().map(Head.Row::text).toList()),
                        finder);
    }

    /** A spreadsheet that separates with semicolons does not quote {@code 1,5}, and one column shows no semicolon. */
    private boolean isOneColumnOfNumbersWithCommas(HeadReading found) {
        List<BoundColumn> columns = request.schema().columns();
        if (found.separator() != ','
                || columns.isEmpty()
                || (found.start().isHeader() ? found.first().text().cells().size() : columns.size()) > 1
                || !(columns.get(0).type() instanceof NumberType number)
                || number.isWhole()) {
            return false;
        }
        long split = found.data().stream()
                .map(row -> row.text().cells())
                .filter(cells -> cells.size() == 2 && Spellings.couldRead(columns.get(0), String.join(",", cells)))
                .count();
        return split > 0 && split * 2 >= found.data().size();
    }

    private Dialect readHeader() {
        ReadOptions options = request.options();
        HeaderFinder.Row first = reading.first().text();
        List<Head.Row> data = reading.data();
        boolean hasHeader = reading.start().isHeader();
        boolean lenient = !options.isStrict();
        int width = hasHeader ? first.cells().size() : commonestWidth(data);
        // Places at the end without a name are columns only if they hold something.
        int named = !lenient
                ? width
                : hasHeader
                        ? first.usedWidth()
                        : Math.min(width, request.schema().columns().size());
        int kept = named;
        for (Head.Row row : data) {
            kept = row.text().cells().size() <= width
                    ? Math.max(kept, row.text().usedWidth())
                    : kept;
        }
        for (int field = 0; field < kept; field++) {
            header.add(hasHeader ? first.cells().get(field) : "");
        }
        // A stray separator in one row also leaves an empty last cell, so most rows must have them.
        long trailing = data.stream()
                .filter(row ->
                        row.text().cells().size() > header.size() && row.text().usedWidth() <= header.size())
                .count();
        boolean proved = lenient && (kept < width || (trailing > 0 && trailing * 2 >= data.size()));
        boolean keepsEmptyRows = header.size() > 1
                ? request.schema().keepsEmptyRows()
                : request.schema().keepsEmptyLines();
        return new Dialect(
                reading.separator(),
                lenient,
                named,
                Objects.requireNonNullElse(options.trailingSeparators(), proved),
                keepsEmptyRows);
    }

    private static int commonestWidth(List<Head.Row> rows) {
        List<Integer> widths =
                rows.stream().map(row -> row.text().cells().size()).toList();
        return Collections.max(widths, Comparator.comparingInt(width -> Collections.frequency(widths, width)));
    }

    @Override
    public List<@Nullable String> header() {
        return header;
    }

    @Override
    public @Nullable Boolean matchesByPosition() {
        return reading.start().isHeader() ? null : true;
    }

    @Override
    public boolean isSeparatedBySemicolons() {
        return reading.separator() == ';';
    }

    @Override
    public boolean fill(RawRows rows, int mostRows) throws IOException {
        return scanner.fill(rows, mostRows);
    }

    @Override
    public @Nullable Lookahead readAhead(RawRows rows, int mostRows) {
        return scanner.readAhead(rows, mostRows);
    }

    @Override
    public List<String> notes() {
        return notes(Long.MAX_VALUE);
    }

    @Override
    public List<String> notes(long lastLine) {
        List<String> all = new ArrayList<>(text.notes());
        all.addAll(notes);
        all.addAll(scanner.notes(lastLine));
        return all;
    }
}
