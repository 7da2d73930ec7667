package dev.rowpact.html.internal;

import dev.rowpact.ColumnResult;
import dev.rowpact.Correction;
import dev.rowpact.Report;
import dev.rowpact.RuleResult;
import dev.rowpact.Violation;
import dev.rowpact.annotations.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that a page shows of one report. The id sets its anchors apart from other reports'. */
public record ReportView(
        String id,
        Report report,
        Verdict verdict,
        Shortlist<String> notes,
        Shortlist<Problem> problems,
        Heatmap heatmap,
        Shortlist<RuleView> rules,
        RowsView rows,
        Shortlist<ViolationView> violations,
        Shortlist<CorrectionView> corrections,
        CoverageView coverage,
        Shortlist<ColumnView> columns,
        Filters filters) {
    private static final int MOST_OF_A_RULE = 100;

    static ReportView of(String id, Report report, Limits limits) {
        Run run = new Run(report, limits);
        List<RuleResult> worstFirst = run.worstFirst();
        Shortlist<RuleResult> violated = Shortlist.first(
                limits.problems(),
                worstFirst.stream().filter(rule -> rule.failed() > 0).toList());
        return new ReportView(
                id,
                report,
                Verdict.of(report, run.rules),
                Shortlist.first(limits.notes(), report.notes()).map(Text::line),
                violated.map(rule -> Problem.of(rule, run)),
                Heatmap.of(run, violated.items()),
                Shortlist.first(limits.rules(), worstFirst).map(rule -> RuleView.of(rule, run)),
                RowsView.of(run),
                Shortlist.spread(limits.violations(), MOST_OF_A_RULE, errorsFirst(run.violations), Violation::ruleId)
                        .map(violation -> ViolationView.of(violation, run))
                        .outOf(report.violationCount()),
                Shortlist.spread(limits.corrections(), MOST_OF_A_RULE, report.corrections(), Correction::ruleId)
                        .map(correction -> CorrectionView.of(correction, run))
                        .outOf(report.correctionCount()),
                CoverageView.of(run),
                columns(run),
                run.filters);
    }

    private static List<Violation> errorsFirst(List<Violation> violations) {
        return violations.stream()
                .sorted(Comparator.comparing(violation -> violation.severity() == Severity.WARNING))
                .toList();
    }

    /** In the contract's order, unless some must go: then the most violated come first. */
    private static Shortlist<ColumnView> columns(Run run) {
        Map<@Nullable String, Long> violations = new HashMap<>();
        Map<@Nullable String, Long> warnings = new HashMap<>();
        run.rules.forEach(result -> (Status.of(result) == Status.WARNING ? warnings : violations)
                .merge(result.rule().column(), result.failed(), Long::sum));
        List<ColumnResult> columns = new ArrayList<>(run.columns);
        if (columns.size() > run.limits.columns()) {
            columns.sort(Comparator.comparingLong(column -> -violations.getOrDefault(column.name(), 0L)));
        }
        return Shortlist.first(run.limits.columns(), columns)
                .map(column -> ColumnView.of(
                        column,
                        violations.getOrDefault(column.name(), 0L),
                        warnings.getOrDefault(column.name(), 0L),
                        run));
    }

    public static String source(Report report) {
        return report.source() == null ? "Records" : Text.line(report.source());
    }

    public static String contract(Report report) {
        return Text.brief((report.contractName() + " " + report.contractVersion()).strip());
    }

    /** The source without its folder. */
    public String title() {
        String source = source(report);
        String name = source.substring(source.lastIndexOf('/') + 1);
        return name.isEmpty() ? source : name;
    }

    /** What the title leaves out of the source, or an empty string. */
    public String folder() {
        String source = source(report);
        return source.substring(0, source.length() - title().length());
    }

    /** What the report lacks, or null. */
    public @Nullable String lacks() {
        return switch (report.detail()) {
            case VERDICT -> "This report holds the verdict and the totals only.";
            case COUNTS -> "This report holds counts and sample values, but no single violations or rows.";
            case SUMMARY -> "This report is a summary, without single violations or rows.";
            case FULL ->
                violations.isEmpty() && violations.total() > 0 ? "The run counted its violations but kept none." : null;
        };
    }
}
