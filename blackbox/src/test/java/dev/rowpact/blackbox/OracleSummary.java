package dev.rowpact.blackbox;

import static java.util.Comparator.comparingLong;

import dev.rowpact.Report;
import dev.rowpact.RuleResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the oracle compares, as lines: the places of violations in order, each rule's verdict, and the table's. The order
 * of nested violations within a row is unspecified, so those are sorted.
 */
final class OracleSummary {
    private record Place(long row, String column, String rule) {}

    private final boolean nested;
    private final List<Place> places = new ArrayList<>();
    private final List<String> verdicts = new ArrayList<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    private OracleSummary(boolean nested) {
        this.nested = nested;
    }

    static <T> List<String> expected(PlainContract<T> plain, List<T> rows) {
        OracleSummary summary = new OracleSummary(plain.nested);
        Set<Long> rejected = new HashSet<>();
        boolean valid = true;
        for (PlainRule<T> rule : plain.rules) {
            List<PlainRule.Finding> findings = rule.findings(rows);
            List<PlainRule.Finding> failures =
                    findings.stream().filter(finding -> !finding.passed()).toList();
            for (PlainRule.Finding failure : failures) {
                summary.places.add(new Place(failure.row(), failure.column(), rule.name));
                if (failure.row() > 0 && !rule.warning) {
                    rejected.add(failure.row());
                }
            }
            summary.addVerdict(rule.column, rule.name, failures.size(), rule.passes(findings));
            valid &= rule.warning || rule.passes(findings);
        }
        summary.places.sort(comparingLong(Place::row));
        return summary.lines(rows.size(), rejected.size(), valid);
    }

    static List<String> actual(PlainContract<?> plain, Report report) {
        OracleSummary summary = new OracleSummary(plain.nested);
        report.violations()
                .forEach(v -> summary.places.add(
                        new Place(v.row() == null ? 0 : v.row(), Objects.toString(v.column(), "-"), v.rule())));
        for (RuleResult result : report.rules()) {
            summary.addVerdict(
                    Objects.toString(result.rule().column(), "-"),
                    result.rule().name(),
                    result.failed(),
                    result.passed());
        }
        return summary.lines(report.rows(), report.invalidRows(), report.isValid());
    }

    /** Repeats of a rule on one column are told apart by their order. A nested rule is known by its name alone. */
    private void addVerdict(String column, String rule, long failed, boolean passed) {
        String label = nested ? rule : column + " " + rule + " #" + repeats.merge(column + " " + rule, 1, Integer::sum);
        if (failed > 0 || !passed) {
            verdicts.add(label + (passed ? " passes with " : " fails with ") + failed);
        }
    }

    private List<String> lines(long rows, long rejected, boolean valid) {
        List<String> lines = new ArrayList<>();
        places.forEach(place -> lines.add("row " + place.row()));
        Stream<String> named = places.stream().map(place -> place.row() + " " + place.column() + " " + place.rule());
        (nested ? named.sorted() : named).forEach(lines::add);
        verdicts.stream().sorted().forEach(lines::add);
        lines.add(rejected + " of " + rows + " rejected, " + (valid ? "valid" : "invalid"));
        return lines;
    }
}
