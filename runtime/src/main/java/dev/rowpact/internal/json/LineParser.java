package dev.rowpact.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.ReadRequest;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.ValueType;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns the lines that {@link LineCutter} left into cells. Each is parsed alone, so a broken one costs one row. */
final class LineParser extends JsonRows {
    private final JsonFactory factory;
    private final PlainLines plain;
    private final Bytes escaped = new Bytes();
    private final Supplier<String> written = this::written;
    private Bytes block = new Bytes();
    private long rowsBefore;
    private int start;
    private int end;

    LineParser(ReadRequest request, @Nullable ValueType[] types, JsonFactory factory) {
        super(request, null);
        this.factory = factory;
        select(types);
        PlainLines.Use[] uses = new PlainLines.Use[width()];
        for (int field = 0; field < uses.length; field++) {
            boolean collects = field == otherKeysField() || gathers(field);
            uses[field] =
                    !cells.wants(field) ? PlainLines.Use.NONE : collects ? PlainLines.Use.JSON : PlainLines.Use.CELL;
        }
        this.plain = new PlainLines(this, uses);
    }

    /** Sets the cells of a block that comes after so many rows of the table. */
    void parse(RawRows rows, int count, long rowsBefore) throws IOException {
        this.rowsBefore = rowsBefore;
        while (rows.size() < count) {
            readRow(rows);
        }
    }

    @Override
    protected boolean readRow(RawRows rows) throws IOException {
        takeLine(rows);
        if (!readPlainly(rows)) {
            readCarefully(rows);
        }
        return true;
    }

    void takeLine(RawRows rows) {
        int cell = rows.cell(rows.size(), 0);
        block = rows.bytes();
        start = rows.start(cell);
        end = rows.end(cell);
    }

    boolean readPlainly(RawRows rows) throws IOException {
        startRow(rows);
        boolean read = plain.read(rows, start, end);
        if (read) {
            endRow(written);
        }
        return read;
    }

    /** This is where a line has its meaning; the plain way only agrees with it. */
    void readCarefully(RawRows rows) throws IOException {
        startRow(rows);
        escapeLine();
        try (JsonParser parser = factory.createParser(escaped.array(), 0, escaped.size())) {
            boolean object = parser.nextToken() == JsonToken.START_OBJECT;
            if (object) {
                readObject(parser);
            }
            if (!object || parser.nextToken() != null) {
                cells.endMalformedRow("the line is not one JSON object", written());
            } else {
                endRow(written);
            }
        } catch (com.fasterxml.jackson.core.exc.StreamConstraintsException e) {
            throw pastLimit(e, rows.line(rows.size()));
        } catch (JsonProcessingException e) {
            cells.endMalformedRow("the line is not JSON: " + reason(e), written());
        }
    }

    private void startRow(RawRows rows) {
        cells.startAnyRow(rows);
        beginRow(rowsBefore + rows.size() + 1, rows.line(rows.size()));
    }

    private void escapeLine() {
        escaped.resize(0);
        BadBytesEscaper.escape(block.array(), start, end, true, escaped);
    }

    private String written() {
        escapeLine();
        return escaped.text(0, escaped.size());
    }
}
