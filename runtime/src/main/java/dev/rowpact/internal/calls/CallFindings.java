package dev.rowpact.internal.calls;

import dev.rowpact.CheckMode;
import dev.rowpact.Report;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.report.TextReport;
import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Gathers what is wrong with one call's arguments, or with its result, and then throws or logs all of it at once. */
public final class CallFindings {
    private static final int MOST_LINES = 20;

    private final String method;
    private final boolean ofResult;
    private final List<Finding> findings = new ArrayList<>();
    private long count;
    private boolean invalid;

    public CallFindings(String method, boolean ofResult) {
        this.method = method;
        this.ofResult = ofResult;
    }

    /** Adds a report. The path, unless it is empty, goes before each column. */
    public void add(String path, Report report, UnaryOperator<Finding> change) {
        if (report.violationCount() > 0 || !report.isValid()) {
            List<Finding> kept = Bridge.get().outcome(report).findings();
            kept.forEach(finding -> add(path, change.apply(finding), false));
            count += report.violationCount() - kept.size();
            invalid |= !report.isValid();
        }
    }

    void add(String path, Finding found, boolean invalidates) {
        String column = found.column() == null ? path : path.isEmpty() ? found.column() : path + "." + found.column();
        findings.add(new Finding(found.row(), 0, found.rule(), column, found.value(), found.message()));
        count++;
        invalid |= invalidates;
    }

    /** Warnings, and violations that {@code mostly} tolerates, are logged in either mode. */
    public void settle(CheckMode mode, System.Logger logger) {
        if (invalid && mode == CheckMode.THROW) {
            throw Bridge.get().invalidCall(this);
        }
        if (invalid || count > 0) {
            logger.log(System.Logger.Level.WARNING, this::message);
        }
    }

    public String message() {
        StringBuilder text = new StringBuilder(
                method + ": " + Words.count(count, "violation") + " in the " + (ofResult ? "result" : "arguments"));
        List<Finding> shown = findings.subList(0, Math.min(MOST_LINES, findings.size()));
        shown.forEach(finding -> text.append("\n  ").append(TextReport.line(null, finding)));
        return count > shown.size()
                ? text + "\n  and " + Words.number(count - shown.size()) + " more"
                : text.toString();
    }

    public String method() {
        return method;
    }

    public boolean isOfResult() {
        return ofResult;
    }

    public long count() {
        return count;
    }

    public List<Finding> findings() {
        return findings;
    }
}
