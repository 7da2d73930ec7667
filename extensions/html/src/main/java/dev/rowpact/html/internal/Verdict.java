package dev.rowpact.html.internal;

import dev.rowpact.Report;
import dev.rowpact.RuleResult;
import java.util.ArrayList;
import java.util.List;

/** The top of a report: the verdict in a sentence, what qualifies it, and the totals. */
public record Verdict(Status status, String sentence, List<String> caveats, List<Figure> totals) {
    static Verdict of(Report report, List<RuleResult> rules) {
        long skipped = rules.stream().filter(RuleResult::skipped).count();
        List<String> caveats = new ArrayList<>();
        if (!report.isComplete()) {
            caveats.add(
                    "The run stopped after " + Numbers.count(report.rows(), "row") + ". The rest were not checked.");
        }
        if (skipped > 0) {
            caveats.add(Numbers.count(skipped, "rule") + " did not run.");
        }
        if (report.correctionCount() > 0) {
            caveats.add("The rows were judged after " + Numbers.count(report.correctionCount(), "correction") + ".");
        }

        List<Figure> totals = new ArrayList<>();
        totals.add(Figure.of("Rows checked", report.rows()));
        totals.add(Figure.of("Rows rejected", report.invalidRows()));
        totals.add(Figure.of("Violations", errors(report)));
        totals.add(Figure.of("Warnings", report.warningCount()));
        if (!rules.isEmpty()) {
            long passed = rules.stream()
                    .filter(rule -> rule.passed() && !rule.skipped())
                    .count();
            totals.add(new Figure("Rules passed", Numbers.whole(passed) + " of " + Numbers.whole(rules.size()), false));
        }
        return new Verdict(Status.of(report), sentence(report), caveats, totals);
    }

    public static String sentence(Report report) {
        String rows = Numbers.count(report.rows(), "row");
        if (errors(report) == 0) {
            return "No violations in " + rows
                    + (report.warningCount() == 0
                            ? "."
                            : ", but " + Numbers.count(report.warningCount(), "warning") + ".");
        }
        String tolerated = report.isValid() ? ", which the contract tolerates." : ".";
        if (report.invalidRows() == 0) {
            return Numbers.count(errors(report), "violation") + " of the table as a whole" + tolerated;
        }
        return Numbers.whole(report.invalidRows()) + " of " + rows + " ("
                + Numbers.share(report.invalidRows(), report.rows()) + ") " + (report.invalidRows() == 1 ? "is" : "are")
                + " rejected" + tolerated;
    }

    private static long errors(Report report) {
        return report.violationCount() - report.warningCount();
    }
}
