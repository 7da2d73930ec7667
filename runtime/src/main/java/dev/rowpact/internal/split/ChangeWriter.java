package dev.rowpact.internal.split;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.rowpact.internal.files.OutputFile;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.report.Change;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes corrections one a row, under the names that they have in a report's JSON. */
abstract class ChangeWriter {
    private static final List<String> NAMES = List.of("row", "line", "column", "oldValue", "newValue", "ruleId");

    static ChangeWriter open(OutputFile file) throws IOException {
        String format = OutputFile.formatOf(file.path());
        if (format.equals("jsonl")) {
            return new Lines(JsonValues.linesGenerator(file.stream()));
        }
        ChangeWriter writer = new Delimited(new DelimitedWriter(file.stream(), format));
        writer.writeRow(NAMES.toArray());
        return writer;
    }

    final void write(Change change) throws IOException {
        writeRow(
                change.row(),
                change.line() == 0 ? null : change.line(),
                change.column(),
                change.oldValue(),
                change.newValue(),
                change.ruleId());
    }

    abstract void writeRow(@Nullable Object... cells) throws IOException;

    abstract void flush() throws IOException;

    private static final class Delimited extends ChangeWriter {
        private final DelimitedWriter out;

        Delimited(DelimitedWriter out) {
            this.out = out;
        }

        @Override
        void writeRow(@Nullable Object... cells) throws IOException {
            for (Object cell : cells) {
                out.inertCell(cell == null ? null : cell.toString());
            }
            out.endRow();
        }

        @Override
        void flush() throws IOException {
            out.flush();
        }
    }

    private static final class Lines extends ChangeWriter {
        private final JsonGenerator json;

        Lines(JsonGenerator json) {
            this.json = json;
        }

        @Override
        void writeRow(@Nullable Object... cells) throws IOException {
            json.writeStartObject();
            for (int i = 0; i < cells.length; i++) {
                json.writeFieldName(NAMES.get(i));
                JsonValues.writeScalar(cells[i], json);
            }
            json.writeEndObject();
            json.writeRaw('\n');
        }

        @Override
        void flush() throws IOException {
            json.flush();
        }
    }
}
