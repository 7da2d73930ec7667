package dev.rowpact.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.ReadOptions;
import dev.rowpact.format.ColumnarReader;
import dev.rowpact.format.FormatInput;
import dev.rowpact.format.RowSink;
import dev.rowpact.format.TableReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Reads a file through the format's interface, into lists. */
final class Tables {
    record Bad(String written, String complaint) {}

    private record Input(Path file, ReadOptions options) implements FormatInput {
        @Override
        public InputStream stream() throws IOException {
            return Files.newInputStream(file);
        }
    }

    private Tables() {}

    static TableReader open(Path file, ReadOptions options) throws IOException {
        return new ParquetFormat().open(new Input(file, options));
    }

    static List<List<Object>> rows(Path file) throws IOException {
        return rows(file, ReadOptions.defaults());
    }

    static List<List<Object>> rows(Path file, ReadOptions options) throws IOException {
        List<List<Object>> rows;
        try (TableReader reader = open(file, options)) {
            rows = rows(reader);
        }
        try (TableReader reader = open(file, options)) {
            assertThat(oneByOne(reader)).as("the rows, read one by one").isEqualTo(rows);
        }
        return rows;
    }

    /** Reads in runs of many lengths, so that they start anywhere in a page. */
    static List<List<Object>> rows(TableReader reader) throws IOException {
        List<List<Object>> rows = new ArrayList<>();
        Random random = new Random(3);
        for (int count = -1; count != 0; ) {
            RunOfRows run = new RunOfRows(reader.fields().size());
            if (random.nextBoolean()) {
                ((ColumnarReader) reader).prepare();
            }
            count = ((ColumnarReader) reader).next(run, 1 + random.nextInt(random.nextBoolean() ? 9 : 900));
            for (int row = 0; row < count; row++) {
                rows.add(Arrays.asList(run.row(row).cells));
            }
        }
        return rows;
    }

    private static List<List<Object>> oneByOne(TableReader reader) throws IOException {
        List<List<Object>> rows = new ArrayList<>();
        int width = reader.fields().size();
        for (Row row = new Row(width); reader.next(row); row = new Row(width)) {
            rows.add(Arrays.asList(row.cells));
        }
        return rows;
    }

    static List<Object> column(Path file) throws IOException {
        return rows(file).stream().map(row -> row.get(0)).toList();
    }

    static List<Object> list(Object... values) {
        return Arrays.asList(values);
    }

    static final class Row implements RowSink {
        final Object[] cells;

        Row(int width) {
            cells = new Object[width];
        }

        @Override
        public void line(long line) {}

        @Override
        public void value(int field, Object value) {
            cells[field] = value instanceof byte[] text ? new String(text, UTF_8) : value;
        }

        @Override
        public void value(int field, Object value, Supplier<String> shown) {
            value(field, value);
        }

        @Override
        public void unreadable(int field, String written, String complaint) {
            cells[field] = new Bad(written, complaint);
        }
    }
}
