package dev.rowpact.internal.report;

import dev.rowpact.Detail;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a report for a terminal. A short one has a violation a line, as compilers print errors, and a long one is summed
 * up by rule. What matters most comes last, where the screen stops.
 */
public final class TextReport {
    static final int MOST_LINES = 50;

    private final Outcome outcome;
    private final TextPage page;

    private TextReport(Outcome outcome, TextPage page) {
        this.outcome = outcome;
        this.page = page;
    }

    /** Writes the usual report if there is no limit, and else no more than the first violations, the notes and the verdict. */
    public static void write(Outcome outcome, long mostLines, Appendable out) throws IOException {
        TextReport report = new TextReport(outcome, new TextPage(out, TextStyle.USUAL));
        if (mostLines == Long.MAX_VALUE) {
            report.writeBody();
        } else {
            report.writeLines(mostLines);
        }
        report.writeEnd(false);
    }

    /** Writes one report after another. Where there are several, each verdict names its source. */
    public static void writeAll(List<Outcome> outcomes, TextStyle style, Appendable out) throws IOException {
        TextPage page = new TextPage(out, style);
        for (Outcome outcome : outcomes) {
            TextReport report = new TextReport(outcome, page);
            report.writeBody();
            report.writeEnd(outcomes.size() > 1);
            if (report.hasTable()) {
                page.gap();
            }
        }
    }

    public static String line(@Nullable String source, Finding finding) {
        return Words.printable(Wording.place(source, finding.row(), finding.line())
                + Wording.severity(finding)
                + Wording.complaint(finding));
    }

    private boolean hasTable() {
        return outcome.detail() != Detail.VERDICT
                && (outcome.detail() != Detail.FULL
                        || outcome.violationCount() > MOST_LINES
                        || page.style().everyRule());
    }

    private void writeBody() throws IOException {
        if (hasTable()) {
            page.gap();
        }
        boolean hasStatistics = StatisticsText.write(outcome, page);
        RowsText.writeRejected(outcome, page);
        RowsText.writeCorrections(outcome, page);
        boolean full = outcome.detail() == Detail.FULL;
        if (full && outcome.violationCount() > MOST_LINES && !page.style().everyViolation()) {
            new RulesText(outcome, page).writeOverview();
            page.line(
                    Ink.FAINT,
                    outcome.isTruncated()
                            ? "the report kept "
                                    + Words.count(outcome.findings().size(), "violation")
                                    + ", which --detail full lists; validate --keep all lists every one"
                            : "--detail full lists every violation");
        } else {
            if (full) {
                writeLines(Long.MAX_VALUE);
            }
            if (hasTable()) {
                new RulesText(outcome, page).writeTable();
            }
        }
        if (hasTable() || hasStatistics) {
            page.gap();
            writeCoverage();
        }
    }

    private void writeLines(long most) throws IOException {
        long shown = Math.min(most, outcome.findings().size());
        for (int i = 0; i < shown; i++) {
            page.violation(outcome.source(), outcome.findings().get(i));
        }
        if (shown < outcome.violationCount() && outcome.detail() == Detail.FULL) {
            page.line(Wording.notListed(outcome.violationCount() - shown));
        }
    }

    private void writeCoverage() throws IOException {
        List<String> unchecked = outcome.subject().uncheckedColumns();
        if (!unchecked.isEmpty()) {
            note("no rule checks "
                    + Words.list(unchecked.stream()
                            .map(name -> name.isBlank() ? "a column without a name" : Words.shortened(name))
                            .toList()));
        }
    }

    private void writeEnd(boolean named) throws IOException {
        for (String note : outcome.notes()) {
            note(note);
        }
        Ink ink = !outcome.isValid()
                ? Ink.RED
                : outcome.violationCount() > 0 || !outcome.complete() ? Ink.YELLOW : Ink.GREEN;
        page.line(
                ink,
                (named ? Objects.requireNonNullElse(outcome.source(), outcome.contract()) + ": " : "")
                        + Wording.verdict(outcome));
    }

    private void note(String note) throws IOException {
        page.line(Wording.place(outcome.source(), 0, 0) + "note: " + note);
    }
}
