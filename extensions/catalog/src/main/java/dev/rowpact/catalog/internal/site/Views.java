package dev.rowpact.catalog.internal.site;

import dev.rowpact.catalog.internal.model.ColumnFindings;
import dev.rowpact.catalog.internal.model.Findings;
import dev.rowpact.catalog.internal.model.Outline;
import dev.rowpact.catalog.internal.model.RecordedRun;
import dev.rowpact.html.internal.ContractView;
import dev.rowpact.html.internal.Figure;
import dev.rowpact.html.internal.RuleWords;
import dev.rowpact.html.internal.Shortlist;
import dev.rowpact.html.internal.Status;
import dev.rowpact.html.internal.Text;
import dev.rowpact.html.internal.site.Link;
import dev.rowpact.html.internal.site.RunLine;
import dev.rowpact.html.internal.site.RunsView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** What pages show of a run or a contract, cut to size. */
final class Views {
    private static final int MOST_LINES = 40;
    private static final int MOST_VALUES = 8;

    private Views() {}

    static RunLine line(RecordedRun run, String page) {
        Status status = switch (run.findings().verdict()) {
            case VALID -> Status.VALID;
            case INVALID -> Status.INVALID;
            case INCOMPLETE -> Status.INCOMPLETE;
            case CORRECTED -> Status.CORRECTED;
            case UNREADABLE -> Status.UNREADABLE;
        };
        return new RunLine(
                run.id(),
                status,
                !run.drift().isEmpty(),
                new Link(Text.brief(run.origin().name()), page + "#" + anchor(run)),
                run.clockTime(),
                new Link(
                        Text.brief(run.contract().label()),
                        SiteFolder.contractPage(run.contract().id())),
                Text.line(run.result()));
    }

    static RunsView.Details details(RecordedRun run, RunLine line) {
        List<Figure> facts = new ArrayList<>(List.of(Figure.of("Run", Long.toString(run.id()))));
        run.facts().forEach((name, value) -> facts.add(new Figure(Text.brief(name), Text.line(value), false)));
        List<ColumnFindings> columns =
                run.findings().reason() == null ? run.findings().columns() : List.of();
        return new RunsView.Details(
                line,
                anchor(run),
                Shortlist.first(MOST_LINES, run.drift()).map(drift -> Text.line(drift.message())),
                facts,
                Shortlist.first(
                        MOST_LINES,
                        run.findings().rules().stream()
                                .map(Views::rule)
                                .sorted(Comparator.comparing(RunsView.RuleLine::status))
                                .toList()),
                Shortlist.first(MOST_LINES, columns).map(Views::column));
    }

    static ContractView contract(Outline contract, int revision) {
        String version = revision == 1
                ? contract.version()
                : (contract.version().isEmpty() ? "not stated" : contract.version()) + ", revision " + revision;
        return ContractView.of(
                contract.name(),
                version,
                contract.description(),
                contract.columns().stream()
                        .map(column -> new ContractView.Declared(
                                column.name(),
                                column.type(),
                                column.description(),
                                column.format(),
                                column.defaultValue(),
                                column.mayBeAbsent(),
                                column.sensitive()))
                        .toList(),
                contract.rules().stream()
                        .map(rule -> new ContractView.Placed(
                                rule.column(),
                                RuleWords.of(rule.id(), rule.description(), rule.warns(), rule.mostly(), rule.meta())))
                        .toList());
    }

    private static String anchor(RecordedRun run) {
        return "run-" + run.id();
    }

    private static RunsView.RuleLine rule(Findings.RuleCount rule) {
        return new RunsView.RuleLine(
                Status.valueOf(rule.standing().toUpperCase(Locale.ROOT)),
                Text.brief(rule.id()),
                rule.failed() == 0 ? "" : rule.share());
    }

    private static RunsView.ColumnLine column(ColumnFindings column) {
        return new RunsView.ColumnLine(
                Text.brief(column.name()),
                Text.line(column.figures()),
                column.values().stream().limit(MOST_VALUES).map(Text::brief).toList(),
                !column.values().isEmpty()
                        && column.statistics() != null
                        && column.statistics().distinct()
                                > Math.min(MOST_VALUES, column.values().size()));
    }
}
