package dev.rowpact.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.rowpact.internal.input.TextStream;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.ReadRequest;
import dev.rowpact.internal.read.SourceErrors;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.text.Utf8;
import java.io.IOException;
import java.io.InputStream;

/** One object on each line. Each line is parsed alone, so a broken one costs one row. */
final class JsonLines extends JsonRows {
    private final InputStream in;
    private final JsonFactory factory;
    private final Bytes buffer = new Bytes();
    private int start;
    private int end;
    private int next;
    private long line;
    private boolean ended;

    JsonLines(InputStream in, ReadRequest request, TextStream text) {
        super(request, text);
        this.in = in;
        this.factory = JsonValues.factory(request.options().maxDepth(), Integer.MAX_VALUE);
    }

    @Override
    protected boolean readRow(RawRows rows) throws IOException {
        while (nextLine()) {
            try (JsonParser parser = factory.createParser(buffer.array(), start, end - start)) {
                beginRow(line);
                JsonToken first = parser.nextToken();
                if (first == null) {
                    rows.skipBlankRows(1);
                    continue;
                }
                if (first == JsonToken.START_OBJECT) {
                    readObject(parser);
                }
                if (first != JsonToken.START_OBJECT || parser.nextToken() != null) {
                    cells.endMalformedRow("the line is not one JSON object", written());
                } else {
                    endRow(this::written);
                }
            } catch (com.fasterxml.jackson.core.exc.StreamConstraintsException e) {
                throw pastLimit(e, line);
            } catch (JsonProcessingException e) {
                cells.endMalformedRow("the line is not JSON: " + reason(e), written());
            }
            return true;
        }
        return false;
    }

    private String written() {
        return Utf8.show(buffer.array(), start, end);
    }

    private boolean nextLine() throws IOException {
        start = next;
        end = start;
        line++;
        // The byte after a line's end must be there too, to tell CR from CRLF.
        while (!findLineEnd() && !ended) {
            refill();
        }
        if (end - start > request.options().maxRowBytes()) {
            throw SourceErrors.rowTooLong(line, request.options().maxRowBytes());
        }
        boolean crlf = end + 1 < buffer.size() && buffer.array()[end] == '\r' && buffer.array()[end + 1] == '\n';
        next = Math.min(buffer.size(), end + (crlf ? 2 : 1));
        return next > start;
    }

    private boolean findLineEnd() {
        byte[] bytes = buffer.array();
        while (end < buffer.size() && bytes[end] != '\n' && bytes[end] != '\r') {
            end++;
        }
        return end + 1 < buffer.size() || end - start > request.options().maxRowBytes();
    }

    private void refill() throws IOException {
        if (start > 0) {
            System.arraycopy(buffer.array(), start, buffer.array(), 0, buffer.size() - start);
            buffer.resize(buffer.size() - start);
            end -= start;
            start = 0;
        }
        buffer.reserve(1 << 17);
        int count = in.read(buffer.array(), buffer.size(), 1 << 17);
        ended = count < 0;
        buffer.resize(buffer.size() + Math.max(0, count));
    }
}
