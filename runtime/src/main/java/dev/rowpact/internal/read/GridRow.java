package dev.rowpact.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowpact.format.RowSink;
import dev.rowpact.internal.json.JsonValues;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One row of a grid, held until it is known whether it is a title, the header or data. */
final class GridRow implements RowSink {
    private record Cell(
            int field,
            Object value,
            @Nullable Supplier<String> shown,
            @Nullable String complaint) {
        String text() {
            return shown != null
                    ? shown.get()
                    : value instanceof byte[] bytes ? new String(bytes, UTF_8) : JsonValues.plainText(value);
        }
    }

    private final List<Cell> cells = new ArrayList<>();
    private long line;
    private int width;

    long line() {
        return line;
    }

    int width() {
        return width;
    }

    boolean isBlank() {
        for (Cell cell : cells) {
            if (!(cell.value() instanceof CharSequence text
                    && cell.complaint() == null
                    && text.toString().isBlank())) {
                return false;
            }
        }
        return true;
    }

    HeaderFinder.Row asText() {
        List<String> texts = new ArrayList<>(Collections.nCopies(width, ""));
        cells.forEach(cell -> texts.set(cell.field(), cell.text()));
        return new HeaderFinder.Row(line, texts);
    }

    void markFields(BitSet used) {
        for (Cell cell : cells) {
            used.set(cell.field());
        }
    }

    void copyTo(RowSink sink) {
        sink.line(line);
        for (Cell cell : cells) {
            if (cell.complaint() != null) {
                sink.unreadable(cell.field(), cell.text(), cell.complaint());
            } else if (cell.shown() != null) {
                sink.value(cell.field(), cell.value(), cell.shown());
            } else {
                sink.value(cell.field(), cell.value());
            }
        }
    }

    @Override
    public void line(long line) {
        this.line = line;
    }

    /** An empty string looks like an empty cell, and is saved as one. */
    @Override
    public void value(int field, @Nullable Object value) {
        if (value != null && !(value instanceof CharSequence text && text.isEmpty())) {
            add(new Cell(field, value, null, null));
        }
    }

    @Override
    public void value(int field, Object value, Supplier<String> shown) {
        add(new Cell(field, value, shown, null));
    }

    @Override
    public void unreadable(int field, String written, String complaint) {
        add(new Cell(field, written, null, complaint));
    }

    private void add(Cell cell) {
        cells.add(cell);
        width = Math.max(width, cell.field() + 1);
    }
}
