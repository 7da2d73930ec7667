package dev.rowpact.excel;

import dev.rowpact.ReadOptions;
import dev.rowpact.format.FormatInput;
import dev.rowpact.format.RowSink;
import dev.rowpact.format.TableFormat;
import dev.rowpact.format.TableReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.poi.ss.util.CellReference;

/** What a format delivered, by cell reference. */
final class Grid implements RowSink {
    record Unreadable(String written) {}

    record Input(Path file, ReadOptions options) implements FormatInput {
        @Override
        public InputStream stream() throws IOException {
            return Files.newInputStream(file);
        }
    }

    final Map<String, Object> values = new LinkedHashMap<>();
    final Map<String, String> shown = new LinkedHashMap<>();
    List<String> notes;
    private long line;

    static Grid read(Path file) throws IOException {
        return read(file, ReadOptions.defaults());
    }

    static Grid read(Path file, ReadOptions options) throws IOException {
        TableFormat format = file.toString().endsWith(".xls") ? new XlsFormat() : new XlsxFormat();
        Grid grid = new Grid();
        try (TableReader reader = format.open(new Input(file, options))) {
            while (reader.next(grid)) {
                grid.line = 0;
            }
            grid.notes = reader.notes();
        }
        return grid;
    }

    @Override
    public void line(long line) {
        this.line = line;
    }

    @Override
    public void value(int field, Object value) {
        values.put(reference(field), value);
    }

    @Override
    public void value(int field, Object value, Supplier<String> text) {
        value(field, value);
        shown.put(reference(field), text.get());
    }

    @Override
    public void unreadable(int field, String written, String complaint) {
        value(field, new Unreadable(written));
    }

    private String reference(int field) {
        return new CellReference((int) line - 1, field).formatAsString();
    }
}
