package dev.rowpact.internal.report;

import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes reports as JUnit XML, with a suite for each and a test case for each rule. Only what makes the data invalid fails. */
public final class JUnitReport {
    private static final int EXAMPLES_OF_A_RULE = 20;
    private static final int EXAMPLES_IN_ALL = 1000;

    private final Xml xml;
    private final int examples;
    private final boolean several;

    private JUnitReport(Writer out, List<Outcome> outcomes) {
        long broken = outcomes.stream()
                .flatMap(outcome -> outcome.rules().stream())
                .filter(rule -> rule.failed() > 0)
                .count();
        this.xml = new Xml(out);
        this.examples = (int) Math.max(1, Math.min(EXAMPLES_OF_A_RULE, EXAMPLES_IN_ALL / Math.max(1, broken)));
        this.several = outcomes.size() > 1;
    }

    public static void writeAll(List<Outcome> outcomes, Writer out) throws IOException {
        JUnitReport report = new JUnitReport(out, outcomes);
        report.xml.declare();
        report.open("testsuites", "rowpact", outcomes);
        for (Outcome outcome : outcomes) {
            report.suite(outcome);
        }
        report.xml.close();
    }

    /** A report without rules has its verdict as its one case. */
    private static Stream<Standing> cases(Outcome outcome) {
        return outcome.rules().isEmpty()
                ? Stream.of(outcome.isValid() ? Standing.PASSED : Standing.FAILED)
                : outcome.rules().stream().map(Standing::of);
    }

    private void open(String element, String name, List<Outcome> outcomes) throws IOException {
        List<Standing> cases = outcomes.stream().flatMap(JUnitReport::cases).toList();
        xml.open(
                element,
                "name",
                name,
                "tests",
                cases.size(),
                "failures",
                Collections.frequency(cases, Standing.FAILED),
                "errors",
                0,
                "skipped",
                Collections.frequency(cases, Standing.SKIPPED),
                "time",
                0);
    }

    private void suite(Outcome outcome) throws IOException {
        open("testsuite", Objects.requireNonNullElse(outcome.source(), outcome.contract()), List.of(outcome));
        xml.open("properties");
        property("contract", outcome.contract());
        property("contractVersion", outcome.subject().version());
        property("complete", outcome.complete());
        property("rows", outcome.rows());
        property("invalidRows", outcome.invalidRows());
        xml.close();
        // Servers tell cases apart by class and name, and follow them from run to run, whatever the day's file is
        // called.
        String className =
                outcome.contract() + (several && outcome.source() != null ? " (" + outcome.source() + ")" : "");
        ByRule kept = new ByRule(outcome);
        for (RuleOutcome rule : outcome.describedRules()) {
            xml.open("testcase", "name", rule.rule().id(), "classname", className, "time", 0);
            result(outcome, rule, kept);
            xml.close();
        }
        if (outcome.rules().isEmpty()) {
            xml.open("testcase", "name", "verdict", "classname", className, "time", 0);
            if (!outcome.isValid()) {
                xml.leaf(
                        "failure",
                        List.of(Wording.verdict(outcome)),
                        "message",
                        Wording.verdict(outcome),
                        "type",
                        "verdict");
            }
            xml.close();
        }
        xml.leaf(
                "system-out",
                Stream.concat(
                                outcome.notes().stream().map(note -> "note: " + note),
                                Stream.of(Wording.verdict(outcome)))
                        .toList());
        xml.close();
    }

    private void property(String name, Object value) throws IOException {
        xml.leaf("property", List.of(), "name", name, "value", value);
    }

    private void result(Outcome outcome, RuleOutcome rule, ByRule kept) throws IOException {
        Standing standing = Standing.of(rule);
        if (standing == Standing.SKIPPED) {
            xml.leaf(
                    "skipped",
                    List.of(),
                    "message",
                    "the rule did not run" + (outcome.complete() ? "" : ", and the run stopped early"));
        } else if (standing == Standing.FAILED) {
            xml.leaf(
                    "failure",
                    details(outcome, rule, kept, ""),
                    "message",
                    headline(rule),
                    "type",
                    rule.rule().name());
        } else if (standing != Standing.PASSED) {
            xml.leaf("system-out", details(outcome, rule, kept, standing.word() + ": "));
        } else if (rule.observed() != null) {
            xml.leaf("system-out", List.of("observed " + rule.observed()));
        }
    }

    private static String headline(RuleOutcome rule) {
        String share = Wording.share(rule);
        return Words.count(rule.failed(), "violation")
                + (share.isEmpty() ? "" : " (" + share + " of " + Words.number(rule.checked()) + " checked)")
                + "; expected: " + Words.shortened(rule.rule().description(), 200)
                + (rule.observed() == null ? "" : "; observed " + Words.shortened(rule.observed()));
    }

    private List<String> details(Outcome outcome, RuleOutcome rule, ByRule kept, String lead) {
        List<String> lines = new ArrayList<>(List.of(lead + headline(rule)));
        List<Finding> shown = kept.examples(rule, examples);
        shown.forEach(finding -> lines.add(TextReport.line(outcome.source(), finding)));
        if (shown.size() < rule.failed()) {
            lines.add(shown.isEmpty() ? "" : Wording.notListed(rule.failed() - shown.size()));
            lines.add(Wording.badValues(rule));
        }
        lines.add(
                rule.rule().meta().isEmpty()
                        ? ""
                        : "meta: " + Wording.pairs(rule.rule().meta()));
        lines.removeIf(String::isEmpty);
        return lines;
    }
}
