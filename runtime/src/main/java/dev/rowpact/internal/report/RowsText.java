package dev.rowpact.internal.report;

import dev.rowpact.internal.report.TextTable.Cell;
import dev.rowpact.internal.report.TextTable.Heading;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The corrections and the rejected rows that a report kept. */
final class RowsText {
    private static final int EXAMPLES = 3;

    private RowsText() {}

    /** A line for each, or where they are many, for the first few of each rule. */
    static void writeCorrections(Outcome outcome, TextPage page) throws IOException {
        boolean all = page.style().everyViolation() || outcome.totals().corrections() <= TextReport.MOST_LINES;
        Map<String, Integer> seen = new HashMap<>();
        long shown = 0;
        for (Change change : outcome.kept().changes()) {
            if (all || seen.merge(change.ruleId(), 1, Integer::sum) <= EXAMPLES) {
                page.painted(page.paint(Ink.BOLD, Wording.place(outcome.source(), change.row(), change.line()))
                        + page.paint(Ink.PLAIN, Words.shortened(change.column()) + ": " + change.describe()));
                shown++;
            }
        }
        if (shown > 0 && shown < outcome.totals().corrections()) {
            page.line(Ink.FAINT, "    and " + Words.count(outcome.totals().corrections() - shown, "more correction"));
        }
    }

    /** The cells of a row's kept violations are coloured. */
    static void writeRejected(Outcome outcome, TextPage page) throws IOException {
        List<KeptRow> rows = outcome.kept().rows();
        if (rows.isEmpty()) {
            return;
        }
        List<ColumnOutcome> columns = outcome.subject().columns();
        List<Heading> headings = new ArrayList<>(List.of(Heading.number("rejected row"), Heading.number("line")));
        columns.forEach(column -> headings.add(Heading.text(column.name(), 24)));
        int shown = page.style().everyViolation() ? rows.size() : Math.min(rows.size(), TextReport.MOST_LINES);
        Map<Long, Set<@Nullable String>> bad = new HashMap<>();
        for (Finding finding : outcome.findings()) {
            if (finding.rule().isError() && finding.row() <= rows.get(shown - 1).row()) {
                bad.computeIfAbsent(finding.row(), row -> new HashSet<>())
                        .add(finding.rule().column());
            }
        }
        TextTable table = new TextTable(headings);
        for (KeptRow row : rows.subList(0, shown)) {
            List<Cell> cells = new ArrayList<>(List.of(
                    Cell.of(Long.toString(row.row())), Cell.of(row.line() == 0 ? "" : Long.toString(row.line()))));
            for (int i = 0; i < columns.size(); i++) {
                boolean isBad = bad.getOrDefault(row.row(), Set.of())
                        .contains(columns.get(i).name());
                cells.add(new Cell(Objects.toString(row.cells().get(i), "-"), isBad ? Ink.RED : Ink.PLAIN));
            }
            table.add(cells, List.of());
        }
        page.gap();
        table.write(page);
        if (shown < rows.size()) {
            page.line(Wording.notListed(rows.size() - shown));
        }
        page.gap();
    }
}
