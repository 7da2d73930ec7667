package dev.rowpact.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.rowpact.internal.input.TextStream;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.ReadRequest;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** An array of objects, somewhere in a document that must be well formed to its end; or objects one after another. */
final class JsonDocument extends JsonRows {
    private final RowRecorder recorder;
    private final JsonParser parser;
    private final List<JsonPointer> steps = new ArrayList<>();
    private final boolean inArray;
    private long objects;
    private boolean ended;

    JsonDocument(InputStream in, ReadRequest request, TextStream text) throws IOException {
        super(request, text);
        recorder = new RowRecorder(in, request.options().maxRowBytes());
        parser = JsonValues.factory(
                        request.options().maxDepth(), request.options().maxRowBytes())
                .createParser(recorder);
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
            steps.add(rest);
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
            objects++;
            JsonToken token = ended ? null : isLoneObject() ? parser.currentToken() : parser.nextToken();
            if (token == null || token == JsonToken.END_ARRAY) {
                readToEnd();
                return false;
            }
            beginRow(parser.currentTokenLocation().getLineNr());
            recorder.startRow(
                    parser.currentTokenLocation().getByteOffset(),
                    parser.currentTokenLocation().getLineNr());
            if (token == JsonToken.START_OBJECT) {
                readObject(parser);
                endRow(this::written);
            } else {
                parser.skipChildren().finishToken();
                cells.endMalformedRow("the row is not a JSON object", written());
            }
            if (isLoneObject() && !hasAnyColumn()) {
                throw notATable("/data");
            }
            recorder.endRow(parser.currentLocation().getByteOffset());
            return true;
        } catch (JsonProcessingException e) {
            throw broken(e);
        }
    }

    /** An object at the top is a row only if it has a column's key and no other array. Otherwise the table is inside it. */
    private boolean isLoneObject() {
        return objects == 1 && !inArray;
    }

    @Override
    void onOtherKey(String key, JsonToken value) throws IOException {
        if (isLoneObject() && value == JsonToken.START_ARRAY) {
            throw notATable("/" + key.replace("~", "~0").replace("/", "~1"));
        }
    }

    private String written() {
        return recorder.rowUpTo(parser.currentLocation().getByteOffset());
    }

    private static IOException notATable(String example) {
        return new IOException("the JSON is not an array of rows; pick the array with --json-pointer, such as "
                + example + ", or use --input-format jsonl");
    }

    private void readToEnd() throws IOException {
        // Only the objects that the pointer went through count, and those are the ones that have not yet closed.
        for (int open = steps.size(); !ended && !parser.getParsingContext().inRoot(); ) {
            JsonToken token = parser.nextToken();
            int depth = parser.getParsingContext().getNestingDepth();
            open = Math.min(open, depth);
            if (token == JsonToken.FIELD_NAME
                    && depth == open
                    && steps.get(depth - 1).matchesProperty(parser.currentName())) {
                throw new IOException("the JSON Pointer is ambiguous, since the key "
                        + Words.quoted(parser.currentName()) + " comes again on line "
                        + parser.currentTokenLocation().getLineNr());
            }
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
