package dev.rowpact.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.rowpact.internal.input.TextStream;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.ReadRequest;
import dev.rowpact.internal.read.SourceErrors;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.Set;
import java.util.stream.Collectors;

/** An array of objects, somewhere in a document that must be well formed to its end; or objects one after another. */
final class JsonDocument extends JsonRows {
    private final JsonParser parser;
    private final boolean inArray;
    private boolean started;
    private boolean ended;

    JsonDocument(InputStream in, ReadRequest request, TextStream text) throws IOException {
        super(request, text);
        parser = JsonValues.factory(
                        request.options().maxDepth(), request.options().maxRowBytes())
                .createParser(in);
        String pointer = request.options().jsonPointer();
        try {
            parser.nextToken();
            inArray = pointer != null || parser.isExpectedStartArrayToken();
            if (pointer != null && !(descend(JsonPointer.compile(pointer)) && parser.isExpectedStartArrayToken())) {
                throw new IOException("the JSON Pointer " + Words.quoted(pointer) + " leads to no array");
            }
        } catch (JsonProcessingException e) {
            throw broken(e);
        }
    }

    private boolean descend(JsonPointer pointer) throws IOException {
        for (JsonPointer rest = pointer; !rest.matches(); rest = rest.tail()) {
            boolean inObject = parser.isExpectedStartObjectToken();
            if (!inObject && !parser.isExpectedStartArrayToken()) {
                return false;
            }
            for (int index = 0; ; index++) {
                JsonToken token = parser.nextToken();
                if (token.isStructEnd()) {
                    return false;
                }
                if (inObject) {
                    parser.nextToken();
                }
                if (inObject ? rest.matchesProperty(parser.currentName()) : rest.matchesElement(index)) {
                    break;
                }
                parser.skipChildren();
            }
        }
        return true;
    }

    @Override
    protected boolean readRow(RawRows rows) throws IOException {
        try {
            boolean first = !started;
            started = true;
            JsonToken token = ended ? null : first && !inArray ? parser.currentToken() : parser.nextToken();
            if (token == null || token == JsonToken.END_ARRAY) {
                readToEnd();
                return false;
            }
            beginRow(parser.currentTokenLocation().getLineNr());
            if (first && !inArray) {
                return readFirstObject(token);
            }
            String written = copyWithinLimit();
            if (token == JsonToken.START_OBJECT) {
                readCopy(written);
            } else {
                cells.endMalformedRow("the row is not a JSON object", written);
            }
            return true;
        } catch (JsonProcessingException e) {
            throw broken(e);
        }
    }

    /** An object at the top is a row only if it has a column's key. Otherwise the table is likely inside it. */
    private boolean readFirstObject(JsonToken token) throws IOException {
        StringWriter copy = new StringWriter();
        Set<String> columns = request.schema().columns().stream()
                .map(column -> Names.loose(column.name()))
                .collect(Collectors.toSet());
        boolean isRow = false;
        try (JsonGenerator json = JsonValues.generator(copy)) {
            json.writeStartObject();
            for (String key = token == JsonToken.START_OBJECT ? parser.nextFieldName() : null;
                    key != null;
                    key = parser.nextFieldName()) {
                boolean known = columns.contains(Names.loose(key));
                if (parser.nextToken() == JsonToken.START_ARRAY && !known) {
                    throw notATable("/" + key.replace("~", "~0").replace("/", "~1"));
                }
                isRow |= known;
                json.writeFieldName(key);
                json.writeRawValue(copyWithinLimit());
            }
        }
        if (!isRow) {
            throw notATable("/data");
        }
        readCopy(copy.toString());
        return true;
    }

    private static IOException notATable(String example) {
        return new IOException("the JSON is not an array of rows; pick the array with --json-pointer, such as "
                + example + ", or use --input-format jsonl");
    }

    /** A row is copied before it is read, so that one with a repeated key can be reported whole. */
    private void readCopy(String written) throws IOException {
        try (JsonParser row = JsonValues.UNLIMITED.createParser(written)) {
            row.nextToken();
            readObject(row);
        }
        endRow(() -> written);
    }

    private String copyWithinLimit() throws IOException {
        long line = parser.currentTokenLocation().getLineNr();
        StringWriter copy = new StringWriter();
        try (JsonGenerator json = JsonValues.generator(new FilterWriter(copy) {
            @Override
            public void write(char[] chars, int offset, int length) throws IOException {
                if (copy.getBuffer().length() + (long) length
                        > request.options().maxRowBytes()) {
                    throw SourceErrors.rowTooLong(line, request.options().maxRowBytes());
                }
                out.write(chars, offset, length);
            }
        })) {
            JsonValues.copy(parser, json);
        }
        return copy.toString();
    }

    private void readToEnd() throws IOException {
        while (!ended && !parser.getParsingContext().inRoot()) {
            parser.nextToken();
        }
        if (!ended && parser.nextToken() != null) {
            throw new IOException("more JSON follows the document, on line "
                    + parser.currentTokenLocation().getLineNr());
        }
        ended = true;
    }

    private IOException broken(JsonProcessingException e) {
        long line = parser.currentLocation().getLineNr();
        return e instanceof com.fasterxml.jackson.core.exc.StreamConstraintsException limit
                ? pastLimit(limit, line)
                : new IOException("the JSON is broken on line " + line + ": " + reason(e), e);
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
