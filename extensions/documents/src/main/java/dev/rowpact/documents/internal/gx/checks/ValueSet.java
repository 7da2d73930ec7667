package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.text.TextIndex;
import dev.rowpact.internal.types.DynamicType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Values that a suite lists. Text that spells a time also stands for that time. */
public final class ValueSet {
    private final List<Object> values = new ArrayList<>();
    private final Map<Object, Integer> positions = new HashMap<>();
    private final boolean readsTimes;
    private final TextIndex texts;
    private final int[] textPositions;
    private final long[] integers;
    private final int[] integerPositions;
    // Reading every text as a time is slow, and few columns have times.
    private volatile @Nullable Map<Instant, Integer> times;

    /** With {@code readsTimes}, cells of text are read as times too. Nulls are left out, since no cell is tested for one. */
    public ValueSet(List<? extends @Nullable Object> listed, boolean readsTimes) {
        this.readsTimes = readsTimes;
        for (Object value : listed) {
            if (value != null && positions.putIfAbsent(DynamicType.INSTANCE.canonical(value), values.size()) == null) {
                values.add(value);
            }
        }
        List<String> words = values.stream()
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .toList();
        this.texts = new TextIndex(words);
        this.textPositions = words.stream().mapToInt(this::indexOf).toArray();
        this.integers = positions.keySet().stream()
                .filter(Long.class::isInstance)
                .mapToLong(Long.class::cast)
                .sorted()
                .toArray();
        this.integerPositions = Arrays.stream(integers).mapToInt(this::indexOf).toArray();
    }

    /** Each value once, in the order of the list. */
    public List<Object> values() {
        return values;
    }

    /** The position of a cell's value, or -1. */
    int indexOf(DynamicVector cells, int row) {
        if (cells.isText(row) && !readsTimes) {
            int found = texts.indexOf(cells.bytes(), cells.start(row), cells.end(row));
            return found < 0 ? -1 : textPositions[found];
        }
        if (cells.isInteger(row)) {
            int found = Arrays.binarySearch(integers, cells.integer(row));
            return found < 0 ? -1 : integerPositions[found];
        }
        return indexOf(cells.get(row));
    }

    public int indexOf(Object value) {
        Integer position = positions.get(DynamicType.INSTANCE.canonical(value));
        Instant time = position != null ? null : readsTimes ? Times.of(value) : DynamicType.instant(value);
        return time != null ? times().getOrDefault(time, -1) : Objects.requireNonNullElse(position, -1);
    }

    @Override
    public String toString() {
        return Values.showAll(values);
    }

    private Map<Instant, Integer> times() {
        Map<Instant, Integer> known = times;
        if (known == null) {
            known = new HashMap<>();
            for (int i = 0; i < values.size(); i++) {
                known.putIfAbsent(Times.of(values.get(i)), i);
            }
            times = known;
        }
        return known;
    }
}
