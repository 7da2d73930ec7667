package dev.rowpact.documents.internal.gx.results;

import dev.rowpact.documents.internal.gx.ResultLevel;
import dev.rowpact.documents.internal.gx.ResultShape;
import dev.rowpact.documents.internal.gx.checks.Values;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The lists of a result, made from the first so many of a rule's violations. */
record Unexpected(List<Finding> kept, long failed, Configuration config, boolean hidden) {
    void addTo(Map<String, @Nullable Object> result, List<String> gaps, ResultLevel level, int partialCount) {
        List<@Nullable Object> values = new ArrayList<>();
        kept.stream()
                .limit(level == ResultLevel.BASIC ? partialCount : Long.MAX_VALUE)
                .forEach(finding -> values.add(value(finding)));
        List<Long> indexes = kept.stream().map(finding -> finding.row() - 1).toList();
        int partial = Math.min(partialCount, kept.size());
        String have = "the report kept " + Words.number(kept.size()) + " of " + Words.count(failed, "violation");
        result.put("partial_unexpected_list", values.subList(0, partial));
        if (hidden) {
            gaps.add("the values are hidden, and null stands for each");
        }
        if (partial < Math.min(partialCount, failed)) {
            gaps.add("the partial lists are short: " + have);
        }
        if (level != ResultLevel.BASIC) {
            result.put("partial_unexpected_counts", commonest(values, partialCount));
            result.put("partial_unexpected_index_list", indexes.subList(0, partial));
            if (kept.size() < failed) {
                gaps.add("partial_unexpected_counts counts only what was kept: " + have);
            }
        }
        if (level == ResultLevel.COMPLETE && kept.size() < failed) {
            gaps.add("unexpected_list and unexpected_index_list are left out: " + have + "; validate with --keep all");
        } else if (level == ResultLevel.COMPLETE) {
            result.put("unexpected_list", values);
            result.put("unexpected_index_list", indexes);
        }
    }

    private @Nullable Object value(Finding finding) {
        if (!(Configuration.parse(finding.typedValues()) instanceof List<?> cells) || cells.isEmpty()) {
            return config.shape() == ResultShape.NULLS && finding.rule().name().equals("not-null")
                    ? null
                    : config.typed(finding.value());
        }
        if (config.shape() == ResultShape.ROWS && config.kwarg("column_list") instanceof List<?> names) {
            Map<Object, @Nullable Object> row = new LinkedHashMap<>();
            for (int i = 0; i < Math.min(names.size(), cells.size()); i++) {
                row.put(names.get(i), cells.get(i));
            }
            return row;
        }
        return config.shape() == ResultShape.PAIRS ? cells : cells.get(0);
    }

    /** The commonest first, and then by value. A row counts as the list of its values. */
    private static List<Map<String, @Nullable Object>> commonest(List<@Nullable Object> values, int most) {
        Map<@Nullable Object, Long> counts = new LinkedHashMap<>();
        values.forEach(value ->
                counts.merge(value instanceof Map<?, ?> row ? new ArrayList<>(row.values()) : value, 1L, Long::sum));
        Comparator<Map.Entry<@Nullable Object, Long>> byCount = (a, b) -> Long.compare(b.getValue(), a.getValue());
        List<Map<String, @Nullable Object>> commonest = new ArrayList<>();
        counts.entrySet().stream()
                .sorted(byCount)
                .limit(most)
                .sorted(byCount.thenComparing((a, b) -> order(a.getKey(), b.getKey())))
                .forEach(entry -> {
                    Map<String, @Nullable Object> counted = new LinkedHashMap<>();
                    counted.put("value", entry.getKey());
                    counted.put("count", entry.getValue());
                    commonest.add(counted);
                });
        return commonest;
    }

    private static int order(@Nullable Object a, @Nullable Object b) {
        return Values.sort(
                a == null || a instanceof List ? String.valueOf(a) : a,
                b == null || b instanceof List ? String.valueOf(b) : b);
    }
}
