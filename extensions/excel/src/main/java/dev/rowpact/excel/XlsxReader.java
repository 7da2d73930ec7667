package dev.rowpact.excel;

import dev.rowpact.ReadOptions;
import dev.rowpact.format.RowSink;
import dev.rowpact.format.TableReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Streams the rows of one sheet of an xlsx file. It stands on the JDK's parser and not on a library's reader, because
 * the limits must hold inside a part: on the shared strings, on a single cell, and on the checksum at its end.
 */
final class XlsxReader implements TableReader {
    private static final int COLUMNS = 16_384;

    private final ZipParts zip;
    private final Limits limits;
    private final XlsxWorkbook workbook;
    private final Set<String> notes = new LinkedHashSet<>();
    private final XlsxCells values;
    private final Xml xml;
    private boolean inRows;
    private int line;

    private XlsxReader(ZipParts zip, Limits limits, @Nullable String sheet) throws IOException {
        this.zip = zip;
        this.limits = limits;
        workbook = new XlsxWorkbook(zip, limits);
        String part = workbook.sheets.choose(sheet, notes).place();
        workbook.readStringsAndStyles();
        xml = zip.open(part, "worksheet");
        values = new XlsxCells(xml, workbook, notes);
        inRows = findRows();
        if (!inRows) {
            throw xml.damaged("has no sheetData");
        }
    }

    static TableReader open(Path file, ReadOptions options) throws IOException {
        Limits limits = new Limits(options);
        ZipParts zip = new ZipParts(file, limits);
        try {
            return new XlsxReader(zip, limits, options.sheet());
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    @Override
    public @Nullable List<String> fields() {
        return null;
    }

    @Override
    public boolean next(RowSink row) throws IOException {
        while (inRows) {
            if (!xml.nextChild()) {
                inRows = findRows();
            } else if (!xml.is("row")) {
                throw xml.unexpected();
            } else if (readRow(row)) {
                return true;
            }
        }
        xml.finish();
        return false;
    }

    private boolean findRows() throws IOException {
        while (xml.nextChild()) {
            if (xml.is("sheetData")) {
                return true;
            }
            if (xml.is("row")) {
                throw xml.unexpected();
            }
            if (xml.is("sheetCalcPr") && xml.flag("fullCalcOnLoad") && values.gaveFormulaResult()) {
                notes.add(Notes.PLACEHOLDERS);
            }
            xml.skip();
        }
        return false;
    }

    private boolean readRow(RowSink sink) throws IOException {
        int previous = line;
        line = xml.integer("r", -1);
        boolean more = xml.nextChild();
        if (line == -1) {
            // Without a number of its own, a row is where its first cell says, or else the next one.
            line = more ? rowOf(xml.attribute("r", ""), previous + 1) : previous + 1;
        }
        if (line <= previous) {
            throw xml.damaged("has row " + line + " after row " + previous);
        }
        Cells cells = new Cells(sink, line, workbook.date1904, limits, notes);
        for (int column = -1; more; more = xml.nextChild()) {
            if (xml.is("c")) {
                column = columnAfter(column);
                values.read(column, cells);
            } else if (xml.is("extLst")) {
                xml.skip();
            } else {
                throw xml.unexpected();
            }
        }
        return !cells.isEmpty();
    }

    private int columnAfter(int previous) throws IOException {
        String reference = xml.attribute("r", "");
        int column = reference.isEmpty() ? previous + 1 : columnOf(reference);
        if (column <= previous || column >= COLUMNS || rowOf(reference, line) != line) {
            throw xml.damaged("has a cell " + Failures.quote(reference) + " out of place in row " + line);
        }
        return column;
    }

    private static int columnOf(String reference) {
        int letters = letters(reference);
        int column = 0;
        for (int i = 0; i < letters; i++) {
            column = column * 26 + (Character.toUpperCase(reference.charAt(i)) - 'A' + 1);
        }
        return column - 1;
    }

    private int rowOf(String reference, int otherwise) throws IOException {
        int letters = letters(reference);
        return letters == reference.length() ? otherwise : xml.toInt(reference.substring(letters));
    }

    private static int letters(String reference) {
        int count = 0;
        while (count < Math.min(3, reference.length())
                && reference.charAt(count) <= 'z'
                && Character.isLetter(reference.charAt(count))) {
            count++;
        }
        return count;
    }

    @Override
    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
