package dev.rowpact.catalog.internal.site;

import dev.rowpact.catalog.internal.model.ColumnFindings;
import dev.rowpact.catalog.internal.model.Drift;
import dev.rowpact.catalog.internal.model.Findings;
import dev.rowpact.catalog.internal.model.RecordedRun;
import dev.rowpact.catalog.internal.model.Verdict;
import dev.rowpact.html.internal.Shortlist;
import dev.rowpact.html.internal.Text;
import dev.rowpact.html.internal.site.DatasetView;
import dev.rowpact.html.internal.site.Series;
import dev.rowpact.html.internal.site.Series.Unit;
import dev.rowpact.html.internal.site.Trend;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The charts of one dataset, gathered from its runs in order. */
final class Trends {
    private static final int MOST_COLUMNS = 120;

    private static final class OfColumn {
        final Series nullShare;
        final Series mean;
        boolean drifted;

        OfColumn(long runs) {
            nullShare = new Series(runs);
            mean = new Series(runs);
        }
    }

    private final long runs;
    private final Series failures;
    private final Series rows;
    private final Series rejected;
    private final Map<String, OfColumn> columns = new LinkedHashMap<>();
    private long position;
    private String first = "";
    private String last = "";

    Trends(long runs) {
        this.runs = runs;
        this.failures = new Series(runs);
        this.rows = new Series(runs);
        this.rejected = new Series(runs);
    }

    void add(RecordedRun run) {
        last = run.clockTime();
        first = position == 0 ? last : first;
        Verdict verdict = run.findings().verdict();
        failures.add(position, verdict == Verdict.INVALID || verdict == Verdict.UNREADABLE ? 1.0 : 0.0, false);
        Findings.Counts counts = run.findings().counts();
        if (counts.complete()) {
            rows.add(position, (double) counts.rows(), drifted(run, Drift.Measure.ROWS, null));
            rejected.add(position, counts.rows() == 0 ? null : (double) counts.invalidRows() / counts.rows(), false);
            run.findings().columns().forEach(column -> add(run, column));
        }
        position++;
    }

    List<Trend> ofTable() {
        return Stream.of(
                        trend(rows, "Rows", Unit.COUNT),
                        trend(rejected, "Rows rejected", Unit.SHARE),
                        trend(failures, "Runs that failed", Unit.RATE))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The columns that have drifted come first. */
    Shortlist<DatasetView.ColumnTrends> ofColumns() {
        return Shortlist.first(
                        MOST_COLUMNS,
                        columns.entrySet().stream()
                                .sorted(Comparator.comparing(column -> !column.getValue().drifted))
                                .toList())
                .map(column -> new DatasetView.ColumnTrends(
                        Text.brief(column.getKey()),
                        Stream.of(
                                        trend(column.getValue().nullShare, "Null share", Unit.SHARE),
                                        trend(column.getValue().mean, "Mean", Unit.NUMBER))
                                .flatMap(Optional::stream)
                                .toList()));
    }

    private void add(RecordedRun run, ColumnFindings column) {
        ColumnFindings.Statistics statistics = column.statistics();
        if (statistics != null && statistics.cells() > 0) {
            OfColumn series = columns.computeIfAbsent(column.name(), unused -> new OfColumn(runs));
            boolean ofNulls = drifted(run, Drift.Measure.NULL_SHARE, column.name());
            boolean ofMean = drifted(run, Drift.Measure.MEAN, column.name());
            series.nullShare.add(position, statistics.nullShare(), ofNulls);
            series.mean.add(position, statistics.mean(), ofMean);
            series.drifted |= ofNulls || ofMean;
        }
    }

    private static boolean drifted(RecordedRun run, Drift.Measure measure, @Nullable String column) {
        return run.drift().stream()
                .anyMatch(drift -> drift.measure() == measure && Objects.equals(drift.column(), column));
    }

    private Optional<Trend> trend(Series series, String title, Unit unit) {
        // Within one day, the times say more than the dates.
        boolean oneDay = day(first).equals(day(last));
        return series.toTrend(
                title,
                unit,
                oneDay ? first : day(first),
                oneDay ? last.substring(day(last).length()) : day(last));
    }

    private static String day(String clockTime) {
        return clockTime.substring(0, clockTime.indexOf(' '));
    }
}
