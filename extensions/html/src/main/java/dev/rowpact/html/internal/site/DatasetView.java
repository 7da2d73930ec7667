package dev.rowpact.html.internal.site;

import dev.rowpact.html.internal.Figure;
import dev.rowpact.html.internal.Shortlist;
import java.util.List;

/** All that a dataset's page shows. */
public record DatasetView(
        Tally tally,
        List<Figure> totals,
        long runsPerPoint,
        List<Trend> trends,
        Shortlist<ColumnTrends> columns,
        List<RunLine> latest,
        List<Link> pages) {
    public record ColumnTrends(String name, List<Trend> trends) {}
}
