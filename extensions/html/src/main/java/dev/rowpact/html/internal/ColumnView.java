package dev.rowpact.html.internal;

import dev.rowpact.ColumnResult;
import dev.rowpact.ColumnStatistics;
import dev.rowpact.Coverage;
import dev.rowpact.ValueCount;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One column in a run, with its statistics if it has any. */
public record ColumnView(
        int key,
        String name,
        String type,
        String description,
        boolean hidden,
        Coverage coverage,
        long violations,
        long warnings,
        List<Figure> figures,
        List<Bar> histogram,
        String from,
        String to,
        List<Bar> commonest,
        boolean commonestEstimated) {
    private static final int MOST_COMMONEST = 8;
    private static final int MOST_CUSTOM = 20;

    static ColumnView of(ColumnResult column, long violations, long warnings, Run run) {
        ColumnStatistics statistics = column.statistics();
        List<ColumnStatistics.Bin> bins =
                statistics == null || hasFewValues(statistics) ? List.of() : statistics.histogram();
        List<ValueCount> commonest = statistics == null || !bins.isEmpty() ? List.of() : statistics.commonest();
        return new ColumnView(
                run.filters.offerColumn(column.name()),
                Text.brief(column.name()),
                Text.brief(column.typeName()),
                column.description(),
                column.isSensitive(),
                column.coverage(),
                violations,
                warnings,
                statistics == null ? List.of() : figures(statistics),
                bins.stream()
                        .map(bin -> new Bar(Text.brief(bin.from()) + " to " + Text.brief(bin.to()), bin.count()))
                        .toList(),
                bins.isEmpty() ? "" : Text.brief(bins.get(0).from()),
                bins.isEmpty() ? "" : Text.brief(bins.get(bins.size() - 1).to()),
                commonest.stream()
                        .limit(MOST_COMMONEST)
                        .map(value -> new Bar(Text.brief(value.value()), value.count()))
                        .toList(),
                statistics != null && statistics.isCommonestEstimated());
    }

    /** Then their counts say more than bins do. */
    private static boolean hasFewValues(ColumnStatistics statistics) {
        return statistics.distinct()
                <= Math.min(MOST_COMMONEST, statistics.commonest().size());
    }

    private static List<Figure> figures(ColumnStatistics statistics) {
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.of("Values", statistics.values()));
        figures.add(Figure.of("Nulls", statistics.nulls()));
        if (statistics.unreadable() > 0) {
            figures.add(Figure.of("Unreadable", statistics.unreadable()));
        }
        figures.add(new Figure("Distinct", Numbers.whole(statistics.distinct()), statistics.isDistinctEstimated()));
        Optional.ofNullable(statistics.min()).ifPresent(min -> figures.add(Figure.of("Minimum", min)));
        Optional.ofNullable(statistics.max()).ifPresent(max -> figures.add(Figure.of("Maximum", max)));
        Optional.ofNullable(statistics.mean()).ifPresent(mean -> figures.add(Figure.of("Mean", Numbers.rounded(mean))));
        Optional.ofNullable(statistics.stdDev())
                .ifPresent(deviation -> figures.add(Figure.of("Deviation", Numbers.rounded(deviation))));
        Shortlist<Map.Entry<String, String>> custom =
                Shortlist.first(MOST_CUSTOM, statistics.custom().entrySet());
        custom.items().forEach(entry -> figures.add(Figure.of(entry.getKey(), entry.getValue())));
        if (custom.leftOut() > 0) {
            figures.add(Figure.of("Statistics left out", custom.leftOut()));
        }
        return figures;
    }
}
