package dev.rowpact.internal.read;

import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.Gathering;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.ValueType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Rows whose cells come with their names, as in JSON. Field {@code i} is the contract's column {@code i}, and one more
 * field holds the other keys when all are wanted. Subclasses give each key of a row, and then its value.
 */
public abstract class KeyedRows implements RowReader {
    /** What {@link #fieldOf} gives for a key that no column reads. */
    protected static final int OTHER = -1;

    private static final class Key {
        final String name;
        final int column;
        final boolean exact;
        final int position;
        long lastRow;
        boolean extra;

        Key(String name, int column, boolean exact, int position) {
            this.name = name;
            this.column = column;
            this.exact = exact;
            this.position = position;
        }
    }

    protected final ReadRequest request;
    protected final TypedCells cells;

    private final Map<String, Key> keys = new LinkedHashMap<>();
    private final Map<String, Integer> exactNames = new HashMap<>();
    private final Map<String, Integer> looseNames = new HashMap<>();
    private final @Nullable Key[] holders;
    private final BitSet awaited = new BitSet();
    private final Map<Integer, Predicate<String>> gatherers = new LinkedHashMap<>();
    private final Map<Integer, StringJoiner> gathered = new HashMap<>();
    private long row;
    private boolean anySound;
    private @Nullable String repeated;

    protected KeyedRows(ReadRequest request) {
        this.request = request;
        this.cells = new TypedCells(request);
        this.holders = new Key[request.schema().columns().size()];
        // For other columns, being absent and being null come to the same.
        BitSet nullMatters = new BitSet();
        for (BoundRule rule : request.schema().rules()) {
            if (rule.judge() instanceof Presence || rule.judge() instanceof SpanningJudge) {
                rule.judge().columns().forEach(column -> nullMatters.set(column.index()));
            }
        }
        for (BoundColumn column : request.schema().columns()) {
            Gathering gathering = column.spec().reading().gathering();
            if (gathering != null) {
                gatherers.put(
                        column.index(), gathering.matcher(request.settings().context()));
            } else {
                exactNames.put(column.name(), column.index());
                looseNames.merge(Names.loose(column.name()), column.index(), (one, other) -> OTHER);
            }
            boolean required = column.defaultValue() == null && nullMatters.get(column.index());
            awaited.set(
                    column.index(),
                    request.settings().selects(column.index())
                            && (required || !column.spec().mayBeAbsent()));
        }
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
        cells.line(line);
        row++;
        repeated = null;
        gathered.clear();
    }

    /** The field for a key of the current row. An exact name wins over a loose one. */
    protected final int fieldOf(String name) throws IOException {
        Key key = keys.get(name);
        if (key == null) {
            request.requireWidth(keys.size() + 1L);
            Integer exact = exactNames.get(name);
            int column = exact != null ? exact : looseNames.getOrDefault(Names.loose(name), OTHER);
            int gatherer = column != OTHER
                    ? OTHER
                    : gatherers.entrySet().stream()
                            .filter(one -> one.getValue().test(name))
                            .map(Map.Entry::getKey)
                            .findFirst()
                            .orElse(OTHER);
            key = new Key(name, Math.max(column, gatherer), exact != null || gatherer != OTHER, keys.size());
            keys.put(name, key);
        }
        Key holder = key.column == OTHER ? null : holders[key.column];
        boolean contested = holder != null && holder.lastRow == row;
        if (key.lastRow == row || (holder != null && contested && !holder.exact && !key.exact)) {
            repeated = name;
        }
        key.lastRow = row;
        if (key.column == OTHER || (contested && !key.exact)) {
            key.extra = true;
            return OTHER;
        }
        if (holder != null && contested) {
            holder.extra |= !holder.exact;
        }
        holders[key.column] = key;
        return key.column;
    }

    /** Whether a field collects many keys, as one JSON object. */
    protected final boolean gathers(int field) {
        return !gatherers.isEmpty() && gatherers.containsKey(field);
    }

    /** Adds a key and the JSON of its value to a field that gathers, or to the other keys. */
    protected final void gather(int field, String key, String json) {
        gathered.computeIfAbsent(field == OTHER ? otherKeysField() : field, unused -> new StringJoiner(",", "{", "}"))
                .add(JsonValues.write(key, 0) + ":" + json);
    }

    protected final boolean hasAnyColumn() {
        return Arrays.stream(holders).anyMatch(Objects::nonNull);
    }

    /** Ends the row, whose text is asked for only if it is malformed. */
    protected final void endRow(Supplier<String> written) throws IOException {
        anySound = true;
        gathered.forEach((field, object) -> cells.text(field, object.toString(), CellKind.NESTED));
        if (repeated == null) {
            cells.endRow();
        } else {
            cells.endMalformedRow("the row has the key " + Words.quoted(repeated) + " twice", written.get());
        }
    }

    @Override
    public final List<@Nullable String> header() {
        List<@Nullable String> names = new ArrayList<>();
        for (BoundColumn column : request.schema().columns()) {
            // A table without rows lacks no key.
            boolean lacking = awaited.get(column.index()) && holders[column.index()] == null && anySound;
            names.add(lacking ? null : column.name());
        }
        names.add(null);
        keys.values().stream().filter(key -> key.extra).forEach(key -> names.add(key.name));
        return names;
    }

    @Override
    public final int width() {
        return holders.length + 1;
    }

    @Override
    public final Boolean matchesByPosition() {
        return false;
    }

    @Override
    public final int position(int field) {
        Key key = field < holders.length ? holders[field] : null;
        return key == null ? -1 : key.position;
    }

    @Override
    public final boolean isSettled() {
        return awaited.stream().allMatch(column -> holders[column] != null);
    }

    @Override
    public final int otherKeysField() {
        return holders.length;
    }

    @Override
    public final void select(@Nullable ValueType[] types) {
        cells.select(types);
    }
}
