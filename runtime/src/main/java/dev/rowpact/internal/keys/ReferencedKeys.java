package dev.rowpact.internal.keys;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The keys that the tables of one run refer to. A table's survey gathers those that are wanted of it. */
public final class ReferencedKeys {
    /** The values of one key of one table. */
    public static final class Keys {
        private final List<String> components;
        private final Set<Object> values = new HashSet<>();
        private boolean whole;

        private Keys(List<String> components) {
            this.components = components;
        }

        public List<BoundColumn> columnsIn(Schema schema) {
            return components.stream()
                    .map(name -> schema.columns().stream()
                            .filter(column -> column.spec().component().equals(name))
                            .findFirst()
                            .orElseThrow(() ->
                                    new IllegalStateException(schema.spec().name() + " no longer has the key " + name
                                            + "; compile the contracts that refer to it again")))
                    .toList();
        }

        public SpanningJudge.Summary newSurvey(Schema schema) {
            List<BoundColumn> columns = columnsIn(schema);
            return Summaries.ofParts(
                    block -> IntStream.range(0, block.size())
                            .filter(row -> block.hasValues(columns, row))
                            .mapToObj(row -> KeyValues.of(block, columns, row))
                            .toList(),
                    (part, out) -> values.addAll(part));
        }

        public void setWhole(boolean whole) {
            this.whole = whole;
        }

        boolean isWhole() {
            return whole;
        }

        boolean contains(Object key) {
            return values.contains(key);
        }
    }

    private final Map<String, Map<List<String>, Keys>> byRecord = new HashMap<>();

    /** Takes the qualified names of the records whose tables are in the run. */
    public ReferencedKeys(Collection<String> records) {
        for (String record : records) {
            byRecord.put(record, new HashMap<>());
        }
    }

    public Collection<Keys> wantedOf(Schema schema) {
        return byRecord.getOrDefault(schema.spec().record(), Map.of()).values();
    }

    /** Null if the record's table is not in the run. */
    @Nullable
    Keys want(String record, List<String> components) {
        Map<List<String>, Keys> wanted = byRecord.get(record);
        return wanted == null ? null : wanted.computeIfAbsent(components, Keys::new);
    }
}
