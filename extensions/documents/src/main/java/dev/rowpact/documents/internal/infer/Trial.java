package dev.rowpact.documents.internal.infer;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.RuleResult;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.annotations.Severity;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Run;
import dev.rowpact.internal.report.TextReport;
import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs a proposed contract on the rows that it came from. */
public final class Trial {
    private static final int KEPT_VIOLATIONS = 3;

    private final List<Supplier<Source>> batches;
    private final ValidationOptions options;

    Trial(List<Supplier<Source>> batches, long mostRows) {
        ValidationOptions usual = ValidationOptions.defaults().withKeep(KEPT_VIOLATIONS);
        this.batches = batches;
        this.options = mostRows == Long.MAX_VALUE ? usual : usual.withRowLimit(mostRows);
    }

    List<Report> validate(Contract<?> contract, boolean statistics) {
        return batches.stream()
                .map(source -> contract.validate(source.get(), options.withStatistics(statistics)))
                .toList();
    }

    /** Also hands on the values, with the number of their source. */
    List<Report> validate(Contract<?> contract, ObjIntConsumer<Batch> values) {
        List<Report> reports = new ArrayList<>();
        for (Supplier<Source> source : batches) {
            try (Run run = Bridge.get().start(contract, source.get(), options.withStatistics(true))) {
                for (Batch batch = run.next(); batch != null; batch = run.next()) {
                    values.accept(batch, reports.size());
                }
                reports.add(Bridge.get().report(run.finish(), Bridge.get().schema(contract)));
            }
        }
        return List.copyOf(reports);
    }

    static Stream<RuleResult> failures(Report report) {
        return report.rules().stream()
                .filter(result ->
                        !result.passed() && !result.skipped() && result.rule().severity() == Severity.ERROR);
    }

    public static boolean passes(Report report) {
        return failures(report).findAny().isEmpty();
    }

    /** One line for each rule that fails, with its first violation. */
    public static List<String> faultsIn(Report report) {
        return failures(report)
                .map(result -> "the data is broken, and fails the contract: " + firstViolation(report, result)
                        + (result.failed() > 1
                                ? " (and " + Words.number(result.failed() - 1) + " more of this kind)"
                                : ""))
                .toList();
    }

    static String firstViolation(Report report, RuleResult result) {
        String source = SourceNames.fileOf(String.valueOf(report.source()));
        return Bridge.get().outcome(report).findings().stream()
                .filter(finding -> finding.rule().id().equals(result.rule().id()))
                .map(finding -> TextReport.line(source, finding))
                .findFirst()
                .orElse(source + ": " + result.rule().id());
    }
}
