package dev.rowpact.html.internal.site;

import dev.rowpact.html.internal.Figure;
import dev.rowpact.html.internal.Shortlist;
import dev.rowpact.html.internal.Status;
import java.util.List;

/** One page of a dataset's runs, each with its details. */
public record RunsView(Link dataset, String title, List<Link> trail, List<Details> runs) {
    public record Details(
            RunLine line,
            String anchor,
            Shortlist<String> drift,
            List<Figure> facts,
            Shortlist<RuleLine> rules,
            Shortlist<ColumnLine> columns) {}

    public record RuleLine(Status status, String id, String result) {}

    public record ColumnLine(String name, String figures, List<String> values, boolean hasMore) {}
}
