package dev.rowpact.catalog.internal.model;

import dev.rowpact.ColumnResult;
import dev.rowpact.Contract;
import dev.rowpact.Coverage;
import dev.rowpact.Detail;
import dev.rowpact.Report;
import dev.rowpact.annotations.Severity;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.profile.ProfileListener;
import dev.rowpact.internal.report.Figures;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.spi.rules.OneOfRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Takes the statistics of one run, and puts them together with its report. */
public final class Gatherer implements ProfileListener {
    private static final int MOST_VALUES = 200;

    private final Contract<?> contract;
    private final Map<String, String> vocabularies;
    private final Map<String, ColumnFindings> heard = new ConcurrentHashMap<>();

    public Gatherer(Contract<?> contract, Map<String, String> vocabularies) {
        this.contract = contract;
        this.vocabularies = vocabularies;
    }

    @Override
    public void accept(BoundColumn column, Figures figures, Supplier<List<String>> texts) {
        List<String> values = isCategorical(column)
                ? texts.get().stream()
                        .filter(text -> !Words.mayBeShortened(text))
                        .distinct()
                        .limit(MOST_VALUES)
                        .toList()
                : List.of();
        boolean all = !figures.distinctEstimated() && values.size() == figures.distinct() && figures.unreadable() == 0;
        ColumnFindings.Statistics statistics = new ColumnFindings.Statistics(
                figures.values(),
                figures.nulls(),
                figures.unreadable(),
                figures.min(),
                figures.max(),
                figures.mean(),
                figures.stdDev(),
                figures.distinct(),
                figures.distinctEstimated());
        heard.put(column.name(), new ColumnFindings(column.name(), false, true, statistics, values, all));
    }

    public Findings of(Report report) {
        if (!report.contractName().equals(contract.name()) || report.detail() == Detail.VERDICT || !isHeard(report)) {
            throw new IllegalArgumentException("the report is not the whole one of a run with this recorder's options");
        }
        List<ColumnFindings> columns = new ArrayList<>();
        report.columns().forEach(column -> columns.add(column(column, report.isComplete())));
        boolean whole = report.isComplete()
                && columns.stream().allMatch(column -> !column.present() || column.statistics() != null);
        report.extraColumns().stream()
                .distinct()
                .forEach(name -> columns.add(ColumnFindings.unknown(name, true, true)));
        List<Findings.RuleCount> rules = report.rules().stream()
                .filter(rule -> rule.failed() > 0 || rule.skipped())
                .map(rule -> new Findings.RuleCount(
                        rule.rule().id(),
                        rule.checked(),
                        rule.failed(),
                        rule.passed(),
                        rule.skipped(),
                        rule.rule().severity() == Severity.WARNING))
                .toList();
        Findings.Counts counts = new Findings.Counts(
                report.isComplete(),
                report.rows(),
                report.invalidRows(),
                report.violationCount(),
                report.warningCount(),
                report.correctionCount());
        return new Findings(verdict(report, whole), null, counts, vocabularies, rules, columns);
    }

    public Findings unreadable(String reason) {
        return new Findings(
                Verdict.UNREADABLE,
                reason,
                new Findings.Counts(false, 0, 0, 0, 0, 0),
                vocabularies,
                List.of(),
                contract.columns().stream()
                        .map(column -> ColumnFindings.unknown(column.name(), false, false))
                        .toList());
    }

    /** A column that a rule ran on has statistics, if they were asked for. */
    private boolean isHeard(Report report) {
        return report.columns().stream()
                .noneMatch(column -> !heard.containsKey(column.name())
                        && (column.coverage() == Coverage.RULES || column.coverage() == Coverage.TYPE_ONLY));
    }

    private ColumnFindings column(ColumnResult column, boolean complete) {
        if (column.coverage() == Coverage.ABSENT) {
            // A later row of JSON may have it.
            return new ColumnFindings(column.name(), false, false, null, List.of(), complete);
        }
        ColumnFindings found = heard.getOrDefault(column.name(), ColumnFindings.unknown(column.name(), false, true));
        return new ColumnFindings(
                found.name(), false, true, found.statistics(), found.values(), found.allValues() && complete);
    }

    private static Verdict verdict(Report report, boolean whole) {
        if (!report.isValid() || !whole) {
            return report.isValid() ? Verdict.INCOMPLETE : Verdict.INVALID;
        }
        return report.correctionCount() > 0 ? Verdict.CORRECTED : Verdict.VALID;
    }

    private static boolean isCategorical(BoundColumn column) {
        return !(column.type() instanceof NumberType || column.type() instanceof TemporalType)
                || (column.type() instanceof IntegerType
                        && column.spec().rules().stream().anyMatch(rule -> rule.definition() instanceof OneOfRule));
    }
}
