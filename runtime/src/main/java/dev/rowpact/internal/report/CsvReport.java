package dev.rowpact.internal.report;

import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.split.DelimitedWriter;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the violations that reports kept as CSV, each on one line that is safe in a spreadsheet and in a terminal. */
public final class CsvReport {
    private static final List<String> HEADER =
            List.of("source", "row", "line", "column", "rule", "ruleId", "severity", "value", "message");
    /** Even when every character is spelt out, a cell stays within the 32,767 that a spreadsheet's cell holds. */
    private static final int LONGEST_CELL = 4000;

    private CsvReport() {}

    public static void writeAll(List<Outcome> outcomes, Writer out) throws IOException {
        DelimitedWriter csv = new DelimitedWriter(out, ',');
        writeRow(HEADER, csv);
        for (Outcome outcome : outcomes) {
            for (Finding finding : outcome.findings()) {
                RuleInfo rule = finding.rule();
                writeRow(
                        Arrays.asList(
                                outcome.source(),
                                place(finding.row()),
                                place(finding.line()),
                                finding.column(),
                                rule.name(),
                                rule.id(),
                                rule.isError() ? "error" : "warning",
                                finding.value(),
                                finding.message()),
                        csv);
            }
        }
    }

    private static String place(long place) {
        return place == 0 ? "" : Long.toString(place);
    }

    private static void writeRow(List<? extends @Nullable String> cells, DelimitedWriter csv) throws IOException {
        for (String cell : cells) {
            csv.inertCell(cell == null ? null : Words.printable(Words.shortened(cell, LONGEST_CELL)));
        }
        csv.endRow();
    }
}
