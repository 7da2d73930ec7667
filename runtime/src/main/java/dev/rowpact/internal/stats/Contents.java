package dev.rowpact.internal.stats;

import dev.rowpact.annotations.Containment;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.ValueType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which of some values a column has, and the first few others. */
public final class Contents implements TableFact.Observer {
    private static final int MOST_OTHERS = 10;

    private final ValueType type;
    private final Containment mode;
    private final Map<Object, String> wanted = new LinkedHashMap<>();
    private final Map<Object, String> others = new LinkedHashMap<>();
    private final Set<Object> seen = new HashSet<>();
    private final List<Object> witnesses = new ArrayList<>();

    public Contents(ValueType type, List<Object> values, Containment mode) {
        this.type = type;
        this.mode = mode;
        values.forEach(value -> wanted.put(type.canonical(value), type.show(type.format(value))));
    }

    @Override
    public void add(Object value) {
        Object key = type.canonical(value);
        int known = seen.size() + others.size();
        if (wanted.containsKey(key)) {
            seen.add(key);
        } else if (mode == Containment.EXACTLY && others.size() < MOST_OTHERS) {
            others.computeIfAbsent(key, unused -> type.show(type.format(value)));
        }
        if (seen.size() + others.size() > known) {
            witnesses.add(value);
        }
    }

    @Override
    public List<Object> part() {
        return witnesses;
    }

    @Override
    public List<SpanningJudge.TableFailure> judge() {
        List<String> lacking = wanted.entrySet().stream()
                .filter(value -> !seen.contains(value.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        List<String> faults = new ArrayList<>();
        if (mode == Containment.ANY ? seen.isEmpty() : !lacking.isEmpty()) {
            faults.add((mode == Containment.ANY ? "has none of " : "lacks ") + Words.list(lacking));
        }
        if (!others.isEmpty()) {
            faults.add("has other values, such as " + Words.list(List.copyOf(others.values())));
        }
        return faults.isEmpty()
                ? List.of()
                : List.of(new SpanningJudge.TableFailure(null, "the column " + String.join(", and ", faults)));
    }
}
