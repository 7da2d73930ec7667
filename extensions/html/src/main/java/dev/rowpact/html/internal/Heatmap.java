package dev.rowpact.html.internal;

import dev.rowpact.Report;
import dev.rowpact.Rule;
import dev.rowpact.RuleResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All violations of rows, by column and band. Each column has a strip, and so has each listed rule of a column with
 * several, for when the page is filtered by that rule.
 */
public record Heatmap(
        Shortlist<Strip> columns,
        List<Strip> rules,
        List<String> bands,
        Shades shades,
        long rows,
        long rowsPerBand,
        long unplaced) {
    /** The strip of a column with one violated rule stands for that rule too. That of several has the rule "none". */
    public record Strip(Keys keys, String label, boolean onlyWarns, List<Long> counts) {
        public long total() {
            return sum(counts);
        }
    }

    static Heatmap of(Run run, List<RuleResult> listed) {
        Map<@Nullable String, List<RuleResult>> byColumn = new LinkedHashMap<>();
        long placed = 0;
        for (RuleResult result : run.rules) {
            if (!result.failedByBand().isEmpty()) {
                byColumn.computeIfAbsent(result.rule().column(), unused -> new ArrayList<>())
                        .add(result);
                placed += sum(result.failedByBand());
            }
        }
        List<List<RuleResult>> groups = new ArrayList<>(byColumn.values());
        groups.sort(Comparator.comparing(Heatmap::onlyWarns)
                .thenComparingLong(
                        group -> -group.stream().mapToLong(RuleResult::failed).sum()));
        Shortlist<Strip> columns =
                Shortlist.first(run.limits.heatmapColumns(), groups).map(group -> ofColumn(group, run));
        List<Strip> rules = listed.stream()
                .filter(result -> !result.failedByBand().isEmpty()
                        && byColumn.getOrDefault(result.rule().column(), List.of())
                                        .size()
                                > 1)
                .map(result -> new Strip(
                        run.keys(result.rule()),
                        Text.brief(result.rule().id()),
                        onlyWarns(List.of(result)),
                        result.failedByBand()))
                .toList();
        long most = columns.items().stream()
                .flatMap(strip -> strip.counts().stream())
                .max(Long::compare)
                .orElse(1L);
        return new Heatmap(
                columns,
                rules,
                bandNames(run.report),
                Shades.upTo(most),
                run.report.rows(),
                run.report.rowsPerBand(),
                run.report.violationCount() - placed);
    }

    /** What a cell says to a pointer or a screen reader. */
    public String describe(Strip strip, int band) {
        return bands.get(band) + ": " + Numbers.whole(count(strip, band));
    }

    public int shade(Strip strip, int band) {
        return shades.of(count(strip, band));
    }

    /** Whether the last band has under half of the others' rows, so that it must not look as wide. */
    public boolean endsShort() {
        return (rows - 1) % rowsPerBand + 1 < rowsPerBand / 2;
    }

    private static boolean onlyWarns(List<RuleResult> results) {
        return results.stream().allMatch(result -> Status.of(result) == Status.WARNING);
    }

    private static long count(Strip strip, int band) {
        return band < strip.counts().size() ? strip.counts().get(band) : 0;
    }

    private static Strip ofColumn(List<RuleResult> results, Run run) {
        List<Long> counts = new ArrayList<>();
        for (RuleResult result : results) {
            List<Long> more = result.failedByBand();
            for (int band = 0; band < more.size(); band++) {
                if (band < counts.size()) {
                    counts.set(band, counts.get(band) + more.get(band));
                } else {
                    counts.add(more.get(band));
                }
            }
        }
        Rule first = results.get(0).rule();
        Keys keys = run.keys(first);
        return new Strip(
                results.size() == 1 ? keys : new Keys(keys.columns(), "none"),
                Text.column(first.column()),
                onlyWarns(results),
                counts);
    }

    private static List<String> bandNames(Report report) {
        List<String> names = new ArrayList<>();
        for (long before = 0; before < report.rows() && before >= 0; before += report.rowsPerBand()) {
            names.add(Stretch.name(before + 1, Math.min(report.rows(), before + report.rowsPerBand())));
        }
        return names;
    }

    private static long sum(List<Long> counts) {
        return counts.stream().mapToLong(Long::longValue).sum();
    }
}
