package dev.rowpact.catalog.internal.history;

import dev.rowpact.catalog.internal.model.ColumnFindings;
import dev.rowpact.catalog.internal.model.Findings;
import dev.rowpact.catalog.internal.model.Outline;
import dev.rowpact.catalog.internal.model.RecordedRun;
import dev.rowpact.catalog.internal.store.RunReader;
import dev.rowpact.internal.report.TextPage;
import dev.rowpact.internal.report.TextStyle;
import dev.rowpact.internal.report.TextTable;
import dev.rowpact.internal.report.TextTable.Heading;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes runs for a terminal: as one table, or each in full with its rules. */
public final class HistoryText {
    private HistoryText() {}

    public static void write(RunReader reader, List<Long> shown, boolean inFull, Writer out) throws IOException {
        TextPage page = new TextPage(out, TextStyle.USUAL);
        TextTable table = new TextTable(List.of(
                Heading.number("run"),
                Heading.text("recorded (UTC)", 19),
                Heading.text("dataset", 30),
                Heading.text("data", 50),
                Heading.text("contract", 40),
                Heading.text("verdict", 10),
                Heading.number("rows"),
                Heading.number("violations"),
                Heading.text("sha256", 12),
                Heading.text("labels", 60)));
        for (long id : shown) {
            RecordedRun run = reader.run(id);
            if (inFull) {
                writeInFull(run, reader.outline(run.contract().id()), page);
            } else {
                table.add(row(run), remarks(run));
            }
        }
        table.write(page);
    }

    private static List<TextTable.Cell> row(RecordedRun run) {
        Findings.Counts counts = run.findings().counts();
        boolean read = run.findings().reason() == null;
        return cells(
                Long.toString(run.id()),
                run.clockTime(),
                run.origin().dataset(),
                run.origin().name(),
                run.contract().label(),
                run.findings().verdict().word(),
                read ? Words.number(counts.rows()) : "",
                read ? Words.number(counts.violations()) : "",
                run.origin().sha256().substring(0, 12),
                String.join(
                        " ",
                        run.origin().labels().entrySet().stream()
                                .map(label -> label.getKey() + "=" + label.getValue())
                                .toList()));
    }

    private static List<String> remarks(RecordedRun run) {
        return Stream.concat(
                        Stream.ofNullable(run.findings().reason()),
                        run.drift().stream().map(drift -> "drift: " + drift.message()))
                .toList();
    }

    private static void writeInFull(RecordedRun run, Outline contract, TextPage page) throws IOException {
        page.gap();
        page.line("Run " + run.id() + ": " + run.origin().name() + " is "
                + run.findings().verdict().word() + "; " + run.result());
        page.line("Recorded: " + run.clockTime() + " UTC");
        page.line("Dataset: " + run.origin().dataset());
        page.line("Contract: " + run.contract().label());
        for (Map.Entry<String, String> fact : run.facts().entrySet()) {
            page.line(fact.getKey() + ": " + fact.getValue());
        }
        for (var drift : run.drift()) {
            page.line("Drift: " + drift.message());
        }
        page.gap();
        rules(run, contract).write(page);
        page.gap();
        columns(run, contract).write(page);
    }

    private static TextTable rules(RecordedRun run, Outline contract) {
        Map<String, Findings.RuleCount> counts = new LinkedHashMap<>();
        run.findings().rules().forEach(rule -> counts.put(rule.id(), rule));
        TextTable table = new TextTable(
                List.of(Heading.text("rule", 60), Heading.text("result", 50), Heading.text("asks for", 400)));
        for (Outline.RuleLine rule : contract.rules()) {
            Findings.RuleCount count = counts.remove(rule.id());
            String result = count != null ? result(count) : run.findings().reason() == null ? "passed" : "skipped";
            String terms = (rule.mostly() < 1 ? "; mostly " + rule.mostly() : "") + (rule.warns() ? "; a warning" : "");
            table.add(cells(rule.id(), result, rule.description() + terms), List.of());
        }
        // Those that every contract has, and those within nested values.
        counts.values().forEach(rule -> table.add(cells(rule.id(), result(rule), ""), List.of()));
        return table;
    }

    private static String result(Findings.RuleCount rule) {
        return rule.standing() + (rule.failed() == 0 ? "" : ": " + rule.share());
    }

    private static TextTable columns(RecordedRun run, Outline contract) {
        Map<String, String> types = new HashMap<>();
        contract.columns().forEach(column -> types.put(column.name(), column.type()));
        TextTable table = new TextTable(
                List.of(Heading.text("column", 40), Heading.text("type", 30), Heading.text("figures", 200)));
        for (ColumnFindings column : run.findings().columns()) {
            String values = "values: "
                    + Words.list(column.values().stream().map(Words::quoted).toList())
                    + (column.allValues() ? "" : ", and perhaps others");
            table.add(
                    cells(
                            column.name(),
                            types.getOrDefault(column.name(), ""),
                            run.findings().reason() == null ? column.figures() : ""),
                    column.values().isEmpty() ? List.of() : List.of(values));
        }
        return table;
    }

    private static List<TextTable.Cell> cells(String... texts) {
        return Stream.of(texts).map(TextTable.Cell::of).toList();
    }
}
