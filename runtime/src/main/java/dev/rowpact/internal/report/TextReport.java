package dev.rowpact.internal.report;

import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a report as compilers print errors: a violation a line, then the notes and the verdict. */
public final class TextReport {
    private TextReport() {}

    public static void write(Outcome outcome, long mostLines, Appendable out) throws IOException {
        writeDetails(outcome, mostLines, out);
        out.append(summary(outcome)).append('\n');
    }

    /** Writes one report after another. Where there are several, each verdict names its source. */
    public static void writeAll(List<Outcome> outcomes, Appendable out) throws IOException {
        for (Outcome outcome : outcomes) {
            writeDetails(outcome, Long.MAX_VALUE, out);
            out.append(outcomes.size() == 1 ? "" : Words.printable(outcome.source() + ": "))
                    .append(summary(outcome))
                    .append('\n');
        }
    }

    private static void writeDetails(Outcome outcome, long mostLines, Appendable out) throws IOException {
        long shown = Math.min(mostLines, outcome.findings().size());
        for (int i = 0; i < shown; i++) {
            out.append(line(outcome.source(), outcome.findings().get(i))).append('\n');
        }
        if (shown < outcome.violationCount()) {
            out.append("and ")
                    .append(Words.number(outcome.violationCount() - shown))
                    .append(" more, not listed\n");
        }
        for (String note : outcome.notes()) {
            out.append(Words.printable((outcome.source() == null ? "" : outcome.source() + ": ") + "note: " + note))
                    .append('\n');
        }
    }

    public static String line(@Nullable String source, Finding finding) {
        StringBuilder line = new StringBuilder();
        if (source != null) {
            line.append(source)
                    .append(finding.line() > 0 ? ":" + finding.line() : "")
                    .append(": ");
        }
        if (finding.row() > 0 && (source == null || finding.line() == 0)) {
            line.append("row ").append(finding.row()).append(": ");
        }
        line.append(finding.rule().isError() ? "" : "warning: ");
        line.append(finding.column() == null ? "" : Words.shortened(finding.column()) + ": ");
        return Words.printable(line.append(finding.message()).toString());
    }

    public static String summary(Outcome outcome) {
        long warnings = outcome.totals().warnings();
        long errors = outcome.violationCount() - warnings;
        String rows = Words.count(outcome.rows(), "row");
        String summary = errors == 0
                ? "no violations in " + rows
                : Words.count(errors, "violation") + " in " + Words.number(outcome.invalidRows()) + " of " + rows;
        return summary
                + (errors > 0 && outcome.isValid() ? ", which the contract tolerates" : "")
                + (warnings > 0 ? "; " + Words.count(warnings, "warning") : "");
    }
}
