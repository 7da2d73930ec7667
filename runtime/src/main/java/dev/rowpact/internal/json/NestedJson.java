package dev.rowpact.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.HeaderMatch;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.ReadRequest;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads the JSON of nested cells into rows: one for a record, and one for each element of a list or entry of a map. */
public final class NestedJson extends JsonRows {
    private final NestedType.Kind kind;
    private final JsonFactory factory;
    private final RawRows rows;
    private final List<Finding> extraKeys = new ArrayList<>();

    /** The request's schema is that of the content. */
    public NestedJson(ReadRequest request, NestedType.Kind kind) {
        super(request, null);
        this.kind = kind;
        this.factory = JsonValues.factory(request.options().maxDepth(), Integer.MAX_VALUE);
        this.rows = new RawRows(request.schema().columns().size());
        select(request.schema().columns().stream().map(BoundColumn::type).toArray(ValueType[]::new));
    }

    public RawRows rows() {
        return rows;
    }

    /** The keys that a nested record rejects, each at its row. */
    public List<Finding> extraKeys() {
        extraKeys.removeIf(finding -> finding.row() >= rows.size());
        return extraKeys;
    }

    public void clear() {
        rows.clear();
        extraKeys.clear();
    }

    public void read(String json) throws Unreadable {
        boolean array = kind == NestedType.Kind.LIST || kind == NestedType.Kind.SET;
        int extrasBefore = extraKeys.size();
        try (JsonParser parser = factory.createParser(json)) {
            if (parser.nextToken() != (array ? JsonToken.START_ARRAY : JsonToken.START_OBJECT)) {
                throw new Unreadable(array ? "is not a list" : "is not an object");
            }
            if (kind == NestedType.Kind.RECORD) {
                startRow();
                readObject(parser);
                endRow(() -> json);
            } else {
                readElements(parser);
            }
            if (parser.nextToken() != null) {
                throw new Unreadable("has more after its JSON");
            }
        } catch (JsonProcessingException e) {
            extraKeys.subList(extrasBefore, extraKeys.size()).clear();
            throw new Unreadable("is not " + (array ? "a list" : "an object") + " in JSON: " + reason(e));
        } catch (IOException pastLimit) {
            throw new Unreadable("cannot be read: " + pastLimit.getMessage());
        }
    }

    private void readElements(JsonParser parser) throws IOException {
        while (!parser.nextToken().isStructEnd()) {
            startRow();
            if (kind == NestedType.Kind.MAP) {
                cells.text(1, parser.currentName(), CellKind.JSON_KEY);
                parser.nextToken();
            }
            readCell(parser, parser.currentToken(), 0);
            cells.endRow();
        }
    }

    private void startRow() {
        cells.startAnyRow(rows);
        beginRow(0);
    }

    @Override
    void onOtherKey(String key, JsonToken value) {
        if (request.schema().spec().layout().rejectsExtraColumns()) {
            extraKeys.add(HeaderMatch.extraColumn(request.schema(), key).at(rows.size(), 0));
        }
    }

    @Override
    protected boolean readRow(RawRows unused) {
        return false;
    }
}
