package dev.rowpact.html.internal;

import dev.rowpact.Report;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** One or several reports, the invalid ones first. Of very many, only the first are shown in full. */
public record ReportsView(Status status, String sentence, Shortlist<Report> listed, Shortlist<ReportView> detailed) {
    static ReportsView of(List<Report> reports, Limits limits) {
        List<Report> sorted = reports.stream()
                .sorted(Comparator.comparing((Report report) -> Status.of(report)))
                .toList();
        int shown = Math.min(sorted.size(), limits.detailedReports());
        // Few reports use all their room, so they start with more than an equal share.
        Limits each = limits.sharedBy((shown + 3) / 4);
        List<ReportView> views = IntStream.range(0, shown)
                .mapToObj(i -> ReportView.of("r" + (i + 1), sorted.get(i), each))
                .toList();
        Status worst = Status.of(sorted.get(0));
        long alike =
                sorted.stream().filter(report -> Status.of(report) == worst).count();
        String sentence =
                Numbers.whole(alike) + " of " + Numbers.count(sorted.size(), "table") + (alike == 1 ? " is " : " are ")
                        + (worst == Status.INCOMPLETE
                                ? "only partly checked"
                                : worst.label().toLowerCase(Locale.ROOT)) + ".";
        return new ReportsView(
                worst,
                sentence,
                Shortlist.first(limits.listedReports(), sorted),
                new Shortlist<>(views, sorted.size()));
    }

    public boolean isSeveral() {
        return listed.total() > 1;
    }

    public String title() {
        return status.label() + ": "
                + (isSeveral()
                        ? Numbers.count(listed.total(), "table")
                        : detailed.items().get(0).title());
    }
}
