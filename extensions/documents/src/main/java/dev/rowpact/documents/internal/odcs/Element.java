package dev.rowpact.documents.internal.odcs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table, a property or an array's items while it is being written. */
final class Element {
    final Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    final Map<String, Object> options = new LinkedHashMap<>();
    final List<Object> quality = new ArrayList<>();
    final List<Object> relationships = new ArrayList<>();
    final List<Element> properties = new ArrayList<>();

    @Nullable
    Element items;

    /** Of what was kept, all that runs is written from the contract instead. */
    void describe(String description, Map<?, ?> kept) {
        if (!description.isEmpty()) {
            keys.put("description", description);
        }
        kept.forEach((key, value) -> keys.put(String.valueOf(key), value));
        keys.keySet().removeAll(List.of("properties", "items", "relationships"));
        if (keys.remove("quality") instanceof List<?> rules) {
            rules.stream()
                    .filter(rule -> rule instanceof Map<?, ?> map && QualityRules.isText(map))
                    .forEach(quality::add);
        }
    }

    Map<String, @Nullable Object> toMap() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>(keys);
        all.putAll(options.isEmpty() ? Map.of() : Map.of("logicalTypeOptions", options));
        all.putAll(items == null ? Map.of() : Map.of("items", items.toMap()));
        putAny(all, "properties", properties.stream().map(Element::toMap).toList());
        putAny(all, "relationships", relationships);
        putAny(all, "quality", quality);
        return all;
    }

    private static void putAny(Map<String, @Nullable Object> into, String key, List<?> values) {
        if (!values.isEmpty()) {
            into.put(key, values);
        }
    }
}
