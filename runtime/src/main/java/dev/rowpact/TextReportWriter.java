package dev.rowpact;

import dev.rowpact.internal.report.TextReport;
import dev.rowpact.internal.report.TextStyle;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes reports as text for a terminal. It is immutable: each method returns a changed copy. */
public final class TextReportWriter implements ReportWriter {
    private final TextStyle style;

    TextReportWriter(TextStyle style) {
        this.style = style;
    }

    /** Colours the text with ANSI codes, wherever it goes. By default there are none. */
    public TextReportWriter withColor(boolean color) {
        return new TextReportWriter(new TextStyle(color, style.everyViolation(), style.everyRule()));
    }

    /** Lists every violation, correction and rejected row that was kept. By default a long report has a few of each rule. */
    public TextReportWriter withEveryViolation(boolean every) {
        return new TextReportWriter(new TextStyle(style.color(), every, style.everyRule()));
    }

    /** Lists every rule, passed or not, with its settings and {@code meta}, and the columns that no rule checks. */
    public TextReportWriter withEveryRule(boolean every) {
        return new TextReportWriter(new TextStyle(style.color(), style.everyViolation(), every));
    }

    @Override
    public void write(List<Report> reports, Writer out) throws IOException {
        TextReport.writeAll(Outcomes.of(reports), style, out);
    }
}
