package dev.rowpact.excel;

import dev.rowpact.ReadOptions;
import dev.rowpact.excel.XlsCells.Cell;
import dev.rowpact.format.RowSink;
import dev.rowpact.format.TableReader;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one sheet of an xls file. */
final class XlsReader implements TableReader {
    private static final int COLUMNS = 256;

    private interface CellSource {
        @Nullable
        Cell next() throws IOException;
    }

    private final FileChannel file;
    private final Limits limits;
    private final XlsWorkbook workbook;
    private final Set<String> notes = new LinkedHashSet<>();
    private final CellSource source;
    private @Nullable Cell ahead;

    private XlsReader(FileChannel file, ReadOptions options) throws IOException {
        this.file = file;
        limits = new Limits(options);
        workbook = new XlsWorkbook(new CompoundFile(file, limits), limits);
        long start = workbook.sheets.choose(options.sheet(), notes).place();
        XlsCells cells = new XlsCells(workbook, start, notes);
        source = isInOrder(new XlsCells(workbook, start, notes)) ? cells::next : sorted(cells, limits);
        ahead = source.next();
    }

    static TableReader open(Path path, ReadOptions options) throws IOException {
        if (!CompoundFile.isOne(path)) {
            throw new IOException("this is not a workbook of Excel 97 to 2003, whatever its name says");
        }
        FileChannel file = FileChannel.open(path);
        try {
            return new XlsReader(file, options);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** Excel stores cells row by row, so they can be streamed. Some libraries store them as they were set. */
    private static boolean isInOrder(XlsCells cells) throws IOException {
        long previous = -1;
        for (Cell cell = cells.next(); cell != null; cell = cells.next()) {
            if (cell.position() < previous) {
                return false;
            }
            previous = cell.position();
        }
        return true;
    }

    private static CellSource sorted(XlsCells cells, Limits limits) throws IOException {
        List<Cell> all = new ArrayList<>();
        for (Cell cell = cells.next(); cell != null; cell = cells.next()) {
            limits.hold(Limits.OBJECT_BYTES + 2L * cell.textLength());
            all.add(cell);
        }
        all.sort(Comparator.comparingLong(Cell::position));
        Iterator<Cell> rest = all.iterator();
        return () -> rest.hasNext() ? rest.next() : null;
    }

    @Override
    public @Nullable List<String> fields() {
        return null;
    }

    @Override
    public boolean next(RowSink sink) throws IOException {
        while (ahead != null) {
            int row = ahead.row();
            Cells cells = new Cells(sink, row + 1L, workbook.date1904, limits, notes);
            for (int previous = -1; ahead != null && ahead.row() == row; ahead = source.next()) {
                if (ahead.column() == previous || ahead.column() >= COLUMNS) {
                    throw Failures.damaged("row " + (row + 1) + " has a cell twice, or one beyond the last column");
                }
                previous = ahead.column();
                ahead.content().give(cells, previous);
            }
            if (!cells.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
