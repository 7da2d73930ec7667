package dev.rowpact.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.rowpact.internal.input.TextStream;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.KeyedRows;
import dev.rowpact.internal.read.ReadRequest;
import dev.rowpact.internal.read.SourceErrors;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What JSON Lines and documents share: an object is a row. */
abstract class JsonRows extends KeyedRows {
    private final @Nullable TextStream text;

    JsonRows(ReadRequest request, @Nullable TextStream text) {
        super(request);
        this.text = text;
    }

    /** Reads the cells of the object whose start the parser is at. */
    final void readObject(JsonParser parser) throws IOException {
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            JsonToken token = parser.nextToken();
            int field = fieldOf(keyNamed(key));
            if (field == OTHER) {
                onOtherKey(key, token);
            }
            if (!cells.wants(field == OTHER ? otherKeysField() : field)) {
                parser.skipChildren();
            } else if (field == OTHER || gathers(field)) {
                gather(field, key, copyOf(parser));
            } else {
                readCell(parser, token, field);
            }
        }
    }

    void onOtherKey(String key, JsonToken value) throws IOException {}

    final void readCell(JsonParser parser, JsonToken token, int field) throws IOException {
        if (token == JsonToken.VALUE_NULL) {
            cells.value(field, null);
        } else if (token.isStructStart()) {
            cells.text(field, copyOf(parser), CellKind.NESTED);
        } else {
            cells.text(
                    field,
                    parser.getText(),
                    token.isNumeric() ? CellKind.NUMBER : token.isBoolean() ? CellKind.BOOLEAN : CellKind.JSON_TEXT);
        }
    }

    private static String copyOf(JsonParser parser) throws IOException {
        StringWriter copy = new StringWriter();
        try (JsonGenerator json = JsonValues.generator(copy)) {
            JsonValues.copy(parser, json);
        }
        return copy.toString();
    }

    /** Jackson's words, without its advice on features and its locations. */
    static String reason(JsonProcessingException e) {
        return e.getOriginalMessage().replaceFirst("(?s)(: enable `| \\(start marker| \\(for \\w+ starting|\\n).*", "");
    }

    final IOException pastLimit(com.fasterxml.jackson.core.exc.StreamConstraintsException e, long line) {
        return e.getOriginalMessage().contains("nesting depth")
                ? JsonValues.tooDeep(request.options().maxDepth())
                : SourceErrors.rowTooLong(line, request.options().maxRowBytes());
    }

    @Override
    public final List<String> notes() {
        return text == null ? List.of() : text.notes();
    }
}
