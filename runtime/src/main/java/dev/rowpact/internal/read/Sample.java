package dev.rowpact.internal.read;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.spelling.Conventions;
import dev.rowpact.internal.spelling.Evidence;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;

/** Reads the first rows of a table ahead, and settles from them how each column is spelt. */
final class Sample {
    private static final int ROWS = 10_000;
    private static final int MOST_CELLS = 4_000_000;

    private final ReadRequest request;
    private final Map<Integer, Evidence> byColumn = new TreeMap<>();
    private final Evidence table = new Evidence();

    Sample(ReadRequest request) {
        this.request = request;
    }

    /** Reads into the spool until the spellings and the header are known. */
    void take(RowReader reader, HeaderMatch match, RowSpool spool) throws IOException {
        ReadOptions options = request.options();
        for (BoundColumn column : request.schema().columns()) {
            boolean open = column.type() instanceof NumberType
                    ? options.decimalMark() == null
                    : column.type() instanceof TemporalType && options.dateOrder() == null;
            if (open && !options.isStrict() && column.format() == null && match.field(column.index()) >= 0) {
                byColumn.put(column.index(), new Evidence());
            }
        }
        long wanted = byColumn.isEmpty() ? 0 : Math.min(ROWS, MOST_CELLS / Math.max(1, reader.width()) + 1);
        for (long taken = 0;
                taken < wanted
                        || (!reader.isSettled() && taken < request.settings().rowLimit()); ) {
            RawRows rows = new RawRows(reader.width());
            if (!reader.fill(rows, ROWS / 2)) {
                break;
            }
            weigh(rows, (int) Math.max(0, Math.min(rows.size(), wanted - taken)), match);
            taken += rows.size();
            spool.add(rows);
        }
        for (Evidence column : byColumn.values()) {
            table.addAll(column);
        }
    }

    Conventions conventions(int column, boolean semicolons) {
        return byColumn.getOrDefault(column, table).settle(table, request.options(), semicolons);
    }

    private void weigh(RawRows rows, int count, HeaderMatch match) {
        byte[] bytes = rows.bytes().array();
        for (Map.Entry<Integer, Evidence> column : byColumn.entrySet()) {
            boolean numeric = request.schema().columns().get(column.getKey()).type() instanceof NumberType;
            int field = match.field(column.getKey());
            for (int row = 0; row < count; row++) {
                int cell = rows.cell(row, field);
                if (CellKind.isText(rows.kind(cell)) && numeric) {
                    column.getValue().addNumber(bytes, rows.start(cell), rows.end(cell));
                } else if (CellKind.isText(rows.kind(cell))) {
                    column.getValue().addDate(bytes, rows.start(cell), rows.end(cell));
                }
            }
        }
    }
}
