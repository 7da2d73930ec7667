package dev.rowpact.internal.read;

import dev.rowpact.internal.checks.Comparison;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.Gathering;
import dev.rowpact.internal.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The header of a table whose cells come with their names, as in JSON, which is learnt from its rows. Field {@code i} is
 * the contract's column {@code i}, and one more field holds the other keys when all are wanted.
 */
public abstract class KeyedHeader implements RowReader {
    /** What {@link #fieldOf} gives for a key that no column reads. */
    public static final int OTHER = -1;

    private static final long NEVER = Long.MAX_VALUE;
    private static final Comparator<Key> BY_FIRST_SIGHT =
            Comparator.<Key>comparingLong(key -> key.firstRow).thenComparingInt(key -> key.placeInFirstRow);

    /** A name that some row has. */
    public static final class Key {
        private final String name;
        private final int column;
        private final boolean exact;
        private int position;
        private long firstRow = NEVER;
        private int placeInFirstRow;
        private long extraSince = NEVER;
        private long lastReading;

        private Key(String name, int column, boolean exact) {
            this.name = name;
            this.column = column;
            this.exact = exact;
        }
    }

    protected final ReadRequest request;

    private final Map<String, Key> keys = new HashMap<>();
    private final Map<String, Integer> exactNames = new HashMap<>();
    private final Map<String, Integer> looseNames = new HashMap<>();
    // By column: the key that fills it now, the one that did in the first row that had it, and that row.
    private final @Nullable Key[] holders;
    private final @Nullable Key[] firstHolders;
    private final long[] heldSince;
    private final BitSet awaited = new BitSet();
    private final Map<Integer, Predicate<String>> gatherers = new LinkedHashMap<>();
    private long row;
    // Counts on when a row is read a second time.
    private long reading;
    private boolean anySound;
    private @Nullable String repeated;

    protected KeyedHeader(ReadRequest request) {
        this.request = request;
        this.holders = new Key[request.schema().columns().size()];
        this.firstHolders = new Key[holders.length];
        this.heldSince = new long[holders.length];
        Arrays.fill(heldSince, NEVER);
        // For other columns, being absent and being null come to the same.
        BitSet nullMatters = new BitSet();
        for (BoundRule rule : request.schema().rules()) {
            boolean passesNulls = rule.judge() instanceof CellJudge || rule.judge() instanceof Comparison;
            if (rule.declared() != null && (!passesNulls || rule.condition() != null)) {
                rule.columnsRead().forEach(column -> nullMatters.set(column.index()));
            }
        }
        for (BoundColumn column : request.schema().columns()) {
            Gathering gathering = column.spec().reading().gathering();
            if (gathering != null) {
                gatherers.put(
                        column.index(), gathering.matcher(request.settings().context()));
            } else {
                exactNames.put(column.name(), column.index());
                if (column.spec().matchesLoosely()) {
                    looseNames.merge(Names.loose(column.name()), column.index(), (one, other) -> OTHER);
                }
            }
            boolean required = column.defaultValue() == null && nullMatters.get(column.index());
            awaited.set(
                    column.index(),
                    request.settings().selects(column.index())
                            && (required || !column.spec().mayBeAbsent()));
        }
    }

    /** The number of the row that was begun last. */
    final long row() {
        return row;
    }

    /** Rows are numbered from 1, and may not go back. */
    final void beginKeys(long number) {
        row = number;
        reading++;
        repeated = null;
    }

    /** Ends a row that is well formed, and returns the key that it has twice, if any. */
    final @Nullable String endKeys() {
        anySound = true;
        return repeated;
    }

    /** A key of the current row. */
    public final Key keyNamed(String name) throws IOException {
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
            key = new Key(name, Math.max(column, gatherer), exact != null || gatherer != OTHER);
            key.firstRow = row;
            key.position = keys.size();
            key.placeInFirstRow = keys.size();
            keys.put(name, key);
        }
        return key;
    }

    /** The field for a key of the current row. An exact name wins over a loose one. */
    @SuppressWarnings("ReferenceEquality")
    public final int fieldOf(Key key) {
        if (key.column != OTHER && holders[key.column] == key && key.lastReading != reading) {
            key.lastReading = reading;
            return key.column;
        }
        return contend(key);
    }

    private int contend(Key key) {
        Key holder = key.column == OTHER ? null : holders[key.column];
        boolean contested = holder != null && holder.lastReading == reading;
        if (key.lastReading == reading || (holder != null && contested && !holder.exact && !key.exact)) {
            repeated = key.name;
        }
        key.lastReading = reading;
        if (key.column == OTHER || (contested && !key.exact)) {
            key.extraSince = Math.min(key.extraSince, row);
            return OTHER;
        }
        if (holder != null && contested && !holder.exact) {
            holder.extraSince = Math.min(holder.extraSince, row);
        }
        if (row <= heldSince[key.column]) {
            firstHolders[key.column] = key;
            heldSince[key.column] = row;
        }
        holders[key.column] = key;
        return key.column;
    }

    /** Learns what another reader saw in other rows of the table. The order of the calls makes no difference. */
    protected final synchronized void absorb(KeyedHeader part) throws IOException {
        anySound |= part.anySound;
        boolean reordered = false;
        for (Key seen : part.keys.values()) {
            Key key = keys.computeIfAbsent(seen.name, name -> new Key(name, seen.column, seen.exact));
            key.extraSince = Math.min(key.extraSince, seen.extraSince);
            if (seen.firstRow < key.firstRow) {
                key.firstRow = seen.firstRow;
                key.placeInFirstRow = seen.placeInFirstRow;
                reordered = true;
            }
        }
        request.requireWidth(keys.size());
        for (int column = 0; column < holders.length; column++) {
            Key seen = part.firstHolders[column];
            if (seen != null && part.heldSince[column] < heldSince[column]) {
                firstHolders[column] = keys.get(seen.name);
                heldSince[column] = part.heldSince[column];
            }
        }
        if (reordered) {
            int position = 0;
            for (Key key : keys.values().stream().sorted(BY_FIRST_SIGHT).toList()) {
                key.position = position++;
            }
        }
    }

    /** Whether a field collects many keys, as one JSON object. */
    protected final boolean gathers(int field) {
        return !gatherers.isEmpty() && gatherers.containsKey(field);
    }

    protected final boolean hasAnyColumn() {
        return Arrays.stream(holders).anyMatch(Objects::nonNull);
    }

    @Override
    public final List<@Nullable String> header() {
        return header(Long.MAX_VALUE);
    }

    @Override
    public final synchronized List<@Nullable String> header(long rows) {
        // Rows that have keys and none of the columns are another table's, even if each column may be absent.
        boolean foreign = !keys.isEmpty() && !hasSeenAColumn();
        List<@Nullable String> names = new ArrayList<>();
        for (BoundColumn column : request.schema().columns()) {
            // A table without rows lacks no key.
            boolean lacking =
                    (foreign || awaited.get(column.index())) && heldSince[column.index()] == NEVER && anySound;
            names.add(lacking ? null : column.name());
        }
        names.add(null);
        keys.values().stream()
                .filter(key -> key.extraSince != NEVER && key.extraSince <= rows)
                .sorted(BY_FIRST_SIGHT)
                .forEach(key -> names.add(key.name));
        return names;
    }

    @Override
    public final synchronized List<String> names(long rows) {
        return keys.values().stream()
                .filter(key -> key.firstRow <= rows)
                .sorted(BY_FIRST_SIGHT)
                .map(key -> key.name)
                .toList();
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
    public final synchronized int position(int field, long rows) {
        Key key = field < holders.length && heldSince[field] <= rows ? firstHolders[field] : null;
        return key == null ? -1 : key.position;
    }

    @Override
    public final synchronized boolean isSettled() {
        return (holders.length == 0 || hasSeenAColumn())
                && awaited.stream().allMatch(column -> heldSince[column] != NEVER);
    }

    private boolean hasSeenAColumn() {
        return Arrays.stream(heldSince).anyMatch(since -> since != NEVER);
    }

    @Override
    public final int otherKeysField() {
        return holders.length;
    }
}
