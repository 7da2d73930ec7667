package dev.rowpact.internal.read;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.json.NestedJson;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.spelling.Conventions;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.Unreadable;
import org.jspecify.annotations.Nullable;

/** A nested column whose cells are JSON, as every format delivers lists and objects. */
final class JsonNesting extends SourceNesting {
    private final int field;
    private @Nullable NestedJson reader;

    JsonNesting(DecodedBatch outer, BoundColumn column, int field, ReadRequest request) {
        super(outer, column, request);
        this.field = field;
    }

    @Override
    void startContent(RawRows rows) {
        if (reader != null) {
            reader.clear();
        }
    }

    @Override
    boolean addContent(RawRows rows, int row) throws Unreadable {
        int cell = rows.cell(row, field);
        String text = rows.written(cell);
        boolean gathers = column.spec().reading().gathering() != null;
        if (text == null
                || (CellKind.isText(rows.kind(cell)) && (text.isBlank() || CellReader.USUAL_NULLS.contains(text)))) {
            return gathers;
        }
        if (!rows.isUtf8(cell)) {
            throw new Unreadable("is not valid Unicode");
        }
        // Made late, since the content of a recursive record has content of its own without end.
        reader = reader != null ? reader : new NestedJson(innerRequest(), type.kind());
        reader.read(text);
        return true;
    }

    @Override
    @Nullable
    RawRows content() {
        return reader == null ? null : reader.rows();
    }

    @Override
    Conventions conventions() {
        return new Conventions(
                outerRequest.options().decimalMark(),
                false,
                outerRequest.options().dateOrder());
    }

    @Override
    void reportMore() {
        requireNonNull(reader).extraKeys().forEach(finding -> report(finding, null));
    }

    @Override
    protected String label(int innerRow) {
        RawRows rows = requireNonNull(content());
        return type.kind() == NestedType.Kind.MAP
                ? rows.text(rows.cell(innerRow, 1))
                : Integer.toString(innerRow - firstInner(outerRow(innerRow)));
    }
}
