package dev.rowpact.internal.read;

import dev.rowpact.format.ColumnarReader;
import dev.rowpact.format.FormatInput;
import dev.rowpact.format.TableFormat;
import dev.rowpact.format.TableReader;
import dev.rowpact.internal.types.ValueType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a typed table whose fields have names. */
public final class TableRows implements RowReader {
    private final TableReader reader;
    private final List<@Nullable String> header;
    private final TypedCells cells;
    private final TypedColumns columns;
    private final boolean hasHelpers;
    private boolean ended;

    private TableRows(TableReader reader, List<String> fields, ReadRequest request) {
        this.reader = reader;
        this.header = new ArrayList<>(fields);
        this.cells = new TypedCells(request);
        this.hasHelpers = request.settings().threads() > 1;
        this.columns = new TypedColumns(cells, request.options().maxRowBytes());
    }

    public static RowReader open(TableFormat format, FormatInput input, ReadRequest request) throws IOException {
        return of(GuardedReader.open(format, input), request);
    }

    /** Takes the reader over, and closes it on a failure too. */
    public static RowReader of(TableReader reader, ReadRequest request) throws IOException {
        try {
            List<String> fields = reader.fields();
            request.requireUsable(fields == null, false);
            if (fields == null) {
                return new GridRows(reader, request);
            }
            request.requireWidth(fields.size());
            return new TableRows(reader, fields, request);
        } catch (IOException | RuntimeException | Error e) {
            try (reader) {
                throw e;
            }
        }
    }

    @Override
    public List<@Nullable String> header() {
        return header;
    }

    @Override
    public void select(@Nullable ValueType[] types) throws IOException {
        cells.select(types);
        BitSet wanted = new BitSet();
        for (int field = 0; field < types.length; field++) {
            wanted.set(field, cells.wants(field));
        }
        reader.select(wanted);
    }

    @Override
    public boolean fill(RawRows rows, int mostRows) throws IOException {
        if (reader instanceof ColumnarReader columnar) {
            ended = ended || !columns.fill(columnar, rows, mostRows);
            return rows.size() > 0;
        }
        while (!ended && cells.startRow(rows, mostRows)) {
            ended = !reader.next(cells);
            if (!ended) {
                cells.endRow();
            }
        }
        return rows.size() > 0;
    }

    @Override
    public @Nullable Lookahead readAhead(RawRows rows, int mostRows) {
        if (!hasHelpers || !(reader instanceof ColumnarReader columnar)) {
            return null;
        }
        return new Lookahead() {
            @Override
            public void scan() {
                columnar.prepare();
            }

            @Override
            public boolean fill(int most) throws IOException {
                return TableRows.this.fill(rows, most);
            }
        };
    }

    @Override
    public List<String> notes() {
        return reader.notes();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
