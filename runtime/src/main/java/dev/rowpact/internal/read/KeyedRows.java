package dev.rowpact.internal.read;

import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.ValueType;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Rows whose cells come with their names. Subclasses give each key of a row, and then its value. */
public abstract class KeyedRows extends KeyedHeader {
    protected final TypedCells cells;

    private final Map<Integer, StringJoiner> gathered = new HashMap<>();

    protected KeyedRows(ReadRequest request) {
        super(request);
        this.cells = new TypedCells(request);
    }

    /** Reads the next row between {@link #beginRow} and an end of it, and returns false if there is none. */
    protected abstract boolean readRow(RawRows rows) throws IOException;

    @Override
    public final boolean fill(RawRows rows, int mostRows) throws IOException {
        while (cells.startRow(rows, mostRows)) {
            if (!readRow(rows)) {
                return rows.size() > 0 || rows.blankRows() > 0;
            }
        }
        return true;
    }

    protected final void beginRow(long line) {
        beginRow(row() + 1, line);
    }

    protected final void beginRow(long number, long line) {
        cells.line(line);
        beginKeys(number);
        gathered.clear();
    }

    /** Adds a key and the JSON of its value to a field that gathers, or to the other keys. */
    protected final void gather(int field, String key, String json) {
        gathered.computeIfAbsent(field == OTHER ? otherKeysField() : field, unused -> new StringJoiner(",", "{", "}"))
                .add(JsonValues.write(key, 0) + ":" + json);
    }

    /** Ends the row, whose text is asked for only if it is malformed. */
    protected final void endRow(Supplier<String> written) throws IOException {
        String repeated = endKeys();
        if (!gathered.isEmpty()) {
            gathered.forEach((field, object) -> cells.text(field, object.toString(), CellKind.NESTED));
        }
        if (repeated == null) {
            cells.endRow();
        } else {
            cells.endMalformedRow("the row has the key " + Words.quoted(repeated) + " twice", written.get());
        }
    }

    @Override
    public final void select(@Nullable ValueType[] types) {
        cells.select(types);
    }
}
