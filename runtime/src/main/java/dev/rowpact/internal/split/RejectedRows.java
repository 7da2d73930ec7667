package dev.rowpact.internal.split;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.rowpact.internal.files.OutputFile;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.SourceBatch;
import dev.rowpact.internal.read.SourceFeed;
import dev.rowpact.internal.report.Finding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes rejected rows with their cells as written, their place and their reasons. A malformed row is kept as one text. */
final class RejectedRows {
    private static final List<String> ADDED = List.of("_row", "_line", "_reasons", "_text");

    private RejectedRows() {}

    static RowWriter open(OutputFile file, SourceFeed feed, Schema schema) throws IOException {
        String format = OutputFile.formatOf(file.path());
        SourceFields source = SourceFields.of(feed, schema, true, ADDED);
        if (format.equals("jsonl")) {
            return new Lines(
                    JsonValues.linesGenerator(file.stream()),
                    source,
                    feed.reader().otherKeysField());
        }
        Delimited writer = new Delimited(new DelimitedWriter(file.stream(), format), source);
        writer.writeRow(Stream.concat(source.names().stream(), ADDED.stream()).toList());
        return writer;
    }

    private static List<String> worded(List<Finding> reasons) {
        return reasons.stream()
                .map(reason -> (reason.column() == null ? "" : reason.column() + ": ") + reason.message())
                .toList();
    }

    private record Delimited(DelimitedWriter out, SourceFields source) implements RowWriter {
        @Override
        public void write(SourceBatch batch, int row, List<Finding> reasons) throws IOException {
            RawRows raw = batch.raw();
            List<@Nullable String> cells = new ArrayList<>();
            source.fields().forEach(field -> cells.add(raw.written(raw.cell(row, field))));
            cells.add(Long.toString(batch.firstRow() + row));
            cells.add(raw.line(row) == 0 ? null : Long.toString(raw.line(row)));
            cells.add(String.join("; ", worded(reasons)));
            cells.add(batch.writtenRow(row));
            writeRow(cells);
        }

        void writeRow(List<? extends @Nullable String> cells) throws IOException {
            for (String cell : cells) {
                out.inertCell(cell);
            }
            out.endRow();
        }

        @Override
        public void finish() throws IOException {
            out.flush();
        }
    }

    private record Lines(JsonGenerator json, SourceFields source, int otherKeys) implements RowWriter {
        @Override
        public void write(SourceBatch batch, int row, List<Finding> reasons) throws IOException {
            RawRows raw = batch.raw();
            json.writeStartObject();
            json.writeNumberField("_row", batch.firstRow() + row);
            json.writeFieldName("_line");
            JsonValues.writeScalar(raw.line(row) == 0 ? null : raw.line(row), json);
            json.writeArrayFieldStart("_reasons");
            for (String reason : worded(reasons)) {
                json.writeString(reason);
            }
            json.writeEndArray();
            if (raw.fault(row) != null) {
                json.writeStringField("_text", batch.writtenRow(row));
            }
            for (int i = 0; raw.fault(row) == null && i < source.fields().size(); i++) {
                writeCell(
                        raw,
                        raw.cell(row, source.fields().get(i)),
                        source.names().get(i),
                        source.fields().get(i) == otherKeys);
            }
            json.writeEndObject();
            json.writeRaw('\n');
        }

        private void writeCell(RawRows raw, int cell, String name, boolean holdsOtherKeys) throws IOException {
            String written = raw.written(cell);
            byte kind = raw.kind(cell);
            boolean isJson = written != null
                    && (kind == CellKind.BOOLEAN
                            || (kind == CellKind.NESTED && raw.isUtf8(cell))
                            || (CellKind.isNumber(kind)
                                    && written.matches("-?(0|[1-9]\\d*+)(\\.\\d++)?([eE][-+]?\\d++)?")));
            if (holdsOtherKeys && (written == null || isJson)) {
                json.writeRaw(written == null ? "" : "," + written.substring(1, written.length() - 1));
            } else if (isJson) {
                json.writeFieldName(name);
                json.writeRawValue(written);
            } else {
                json.writeStringField(name, written);
            }
        }

        @Override
        public void finish() throws IOException {
            json.flush();
        }
    }
}
