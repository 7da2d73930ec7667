package dev.rowpact.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** Puts the entries of the outer levels of JSON on lines of their own, and keeps deeper ones on one line. */
final class ShallowIndenter extends com.fasterxml.jackson.core.util.MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    private final int levels;
    private int depth;

    ShallowIndenter(int levels) {
        this.levels = levels;
    }

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
        json.writeRaw('{');
        depth++;
    }

    @Override
    public void writeStartArray(JsonGenerator json) throws IOException {
        json.writeRaw('[');
        depth++;
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
        breakLine(json, depth);
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        breakLine(json, depth);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(depth <= levels ? "," : ", ");
        breakLine(json, depth);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        writeObjectEntrySeparator(json);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
        end(json, entries, '}');
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
        end(json, values, ']');
    }

    private void end(JsonGenerator json, int count, char bracket) throws IOException {
        if (count > 0) {
            breakLine(json, depth - 1);
        }
        depth--;
        json.writeRaw(bracket);
    }

    private void breakLine(JsonGenerator json, int indent) throws IOException {
        if (depth <= levels) {
            json.writeRaw('\n');
            for (int i = 0; i < indent; i++) {
                json.writeRaw("  ");
            }
        }
    }
}
