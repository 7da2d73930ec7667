package dev.rowpact.internal.read;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.spelling.Conventions;
import dev.rowpact.internal.spelling.DynamicSpelling;
import dev.rowpact.internal.spelling.Evidence;
import dev.rowpact.internal.spelling.Spelling;
import dev.rowpact.internal.spelling.Spellings;
import dev.rowpact.internal.types.DynamicType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.ValueType;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Reads the first rows of a table ahead, and settles from them how each column is spelt. */
final class Sample {

    private final ReadRequest request;
    private final Map<Integer, Evidence> byColumn = new TreeMap<>();
    private final Map<Integer, DynamicEvidence> untyped = new TreeMap<>();
    private final Set<Integer> untypedTexts = new TreeSet<>();
    private final Evidence table = new Evidence();

    Sample(ReadRequest request) {
        this.request = request;
    }

    /** Reads into the spool until the spellings and the header are known. */
    void take(RowReader reader, HeaderMatch match, RowSpool spool) throws IOException {
        Guesses given = reader.guesses();
        if (given == null) {
            weighFirstRows(reader, match, spool);
        } else {
            byColumn.putAll(given.evidence());
            untypedTexts.addAll(given.untypedTexts());
        }
        byColumn.values().forEach(table::addAll);
    }

    Guesses guesses() {
        return new Guesses(byColumn, untypedTexts);
    }

    private void weighFirstRows(RowReader reader, HeaderMatch match, RowSpool spool) throws IOException {
        ReadOptions options = request.options();
        for (BoundColumn column : request.schema().columns()) {
            ValueType type = cellType(column, match);
            boolean open = type instanceof NumberType
                    ? options.decimalMark() == null
                    : type instanceof TemporalType && options.dateOrder() == null;
            if (open && !options.isStrict() && column.format() == null && match.field(column.index()) >= 0) {
                byColumn.put(column.index(), new Evidence());
            } else if (type instanceof DynamicType && match.field(column.index()) >= 0) {
                untyped.put(column.index(), new DynamicEvidence(options));
            }
        }
        long wanted = byColumn.isEmpty() && untyped.isEmpty() ? 0 : Guesses.rowsWeighed(reader.width());
        for (long taken = 0;
                taken < wanted
                        || (!reader.isSettled() && taken < request.settings().rowLimit()); ) {
            RawRows rows = new RawRows(reader.width());
            if (!reader.fill(
                    rows, Math.min(Guesses.MOST_ROWS / 2, request.settings().blockRows()))) {
                break;
            }
            rows.complete();
            weigh(rows, (int) Math.max(0, Math.min(rows.size(), wanted - taken)), match);
            taken += rows.size();
            spool.add(rows);
        }
        untyped.forEach((column, evidence) -> {
            if (evidence.isText()) {
                untypedTexts.add(column);
            }
        });
    }

    /** The type of the cells that a column reads. */
    static ValueType cellType(BoundColumn column, HeaderMatch match) {
        return Guesses.cellType(column, match.gathers(column.index()));
    }

    Spelling spelling(BoundColumn column, boolean semicolons) {
        return column.type() instanceof DynamicType
                ? new DynamicSpelling(
                        untypedTexts.contains(column.index()),
                        Objects.requireNonNullElse(request.options().decimalMark(), '.'))
                : Spellings.ofText(column, conventions(column.index(), semicolons), request.options());
    }

    Conventions conventions(int column, boolean semicolons) {
        return byColumn.getOrDefault(column, table).settle(table, request.options(), semicolons);
    }

    private void weigh(RawRows rows, int count, HeaderMatch match) {
        for (Map.Entry<Integer, DynamicEvidence> column : untyped.entrySet()) {
            column.getValue().weigh(rows, count, match.field(column.getKey()));
        }
        byte[] bytes = rows.bytes().array();
        for (Map.Entry<Integer, Evidence> column : byColumn.entrySet()) {
            boolean numeric = cellType(request.schema().columns().get(column.getKey()), match) instanceof NumberType;
            int[] fields = match.fields(column.getKey());
            for (int i = 0; i < count * fields.length; i++) {
                int cell = rows.cell(i / fields.length, fields[i % fields.length]);
                if (CellKind.isText(rows.kind(cell)) && numeric) {
                    column.getValue().addNumber(bytes, rows.start(cell), rows.end(cell));
                } else if (CellKind.isText(rows.kind(cell))) {
                    column.getValue().addDate(bytes, rows.start(cell), rows.end(cell));
                }
            }
        }
    }
}
