package dev.rowpact.internal.report;

import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.report.TextTable.Cell;
import dev.rowpact.internal.report.TextTable.Heading;
import dev.rowpact.internal.text.DisplayWidth;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A report by column and rule: a few examples of each rule, and a table of the counts. */
final class RulesText {
    private static final int EXAMPLES = 3;
    private static final int RULES_WITH_EXAMPLES = 12;
    private static final int RULES_IN_OVERVIEW = 40;
    private static final int WIDEST_EXPECTATION = 44;

    private final Outcome outcome;
    private final TextPage page;
    private final List<RuleOutcome> rules;
    private final ByRule kept;

    RulesText(Outcome outcome, TextPage page) {
        this.outcome = outcome;
        this.page = page;
        this.rules = Standing.worstFirst(outcome.describedRules());
        this.kept = new ByRule(outcome);
    }

    /** The table, after examples of the worst rules. */
    void writeOverview() throws IOException {
        for (RuleOutcome rule : rules.subList(0, Math.min(rules.size(), RULES_WITH_EXAMPLES))) {
            List<Finding> examples = kept.examples(rule, EXAMPLES);
            for (Finding example : examples) {
                page.violation(outcome.source(), example);
            }
            if (!examples.isEmpty() && examples.size() < rule.failed()) {
                String commonest = Wording.commonest(rule);
                page.line(
                        Ink.FAINT,
                        "    and " + Words.number(rule.failed() - examples.size()) + " more"
                                + (commonest.isEmpty() ? "" : "; " + commonest));
            }
        }
        writeTable(true);
    }

    void writeTable() throws IOException {
        writeTable(false);
    }

    private void writeTable(boolean overview) throws IOException {
        boolean everyRule = page.style().everyRule();
        List<RuleOutcome> wanted = rules.stream()
                .filter(rule -> everyRule || Standing.of(rule) != Standing.PASSED || rule.observed() != null)
                .toList();
        int shown = overview && !everyRule ? Math.min(wanted.size(), RULES_IN_OVERVIEW) : wanted.size();
        boolean allFailed = wanted.stream().allMatch(rule -> Standing.of(rule) == Standing.FAILED);
        TextTable table = new TextTable(List.of(
                Heading.text("column", 32),
                Heading.text("rule", 28),
                Heading.text("result", 9),
                Heading.number("violations"),
                Heading.number("share"),
                Heading.text("rows", 40),
                Heading.text("observed", 24),
                Heading.text("expected", WIDEST_EXPECTATION)));
        for (int i = 0; i < shown; i++) {
            RuleOutcome rule = wanted.get(i);
            Standing standing = Standing.of(rule);
            table.add(
                    List.of(
                            Cell.of(rule.rule().column()),
                            Cell.of(nameOf(rule.rule())),
                            new Cell(allFailed ? "" : standing.word(), standing.ink),
                            new Cell(rule.failed() == 0 ? "" : Words.number(rule.failed()), standing.ink),
                            Cell.of(Wording.share(rule)),
                            Cell.of(rows(rule)),
                            Cell.of(rule.observed()),
                            Cell.of(rule.rule().description())),
                    remarks(rule, !overview || i >= RULES_WITH_EXAMPLES));
        }
        page.gap();
        table.write(page);
        if (shown < wanted.size()) {
            page.line("and " + Words.count(wanted.size() - shown, "more rule") + "; --rules lists all");
        }
        if (wanted.size() < rules.size()) {
            page.line(Words.count(rules.size() - wanted.size(), wanted.isEmpty() ? "rule" : "other rule") + " passed");
        }
    }

    /** The id without its column, which tells two rules of a kind apart, and names a nested rule's path. */
    private static String nameOf(RuleInfo rule) {
        String column = rule.column() + ".";
        return rule.column() != null && rule.id().startsWith(column) ? rule.id().substring(column.length()) : rule.id();
    }

    private List<String> remarks(RuleOutcome outcome, boolean withValues) {
        RuleInfo rule = outcome.rule();
        List<String> remarks = new ArrayList<>();
        String values = withValues ? Wording.badValues(outcome) : "";
        if (!values.isEmpty()) {
            remarks.add(values);
        }
        if (page.style().everyRule()) {
            Map<String, String> settings = new LinkedHashMap<>(rule.settings());
            if (rule.mostly() < 1) {
                settings.put("mostly", Decimals.written(rule.mostly()));
            }
            if (!rule.isError()) {
                settings.put("severity", "warning");
            }
            if (DisplayWidth.of(rule.description()) > WIDEST_EXPECTATION) {
                remarks.add("expected: " + rule.description());
            }
            if (!settings.isEmpty()) {
                remarks.add("settings: " + Wording.pairs(settings));
            }
            if (!rule.meta().isEmpty()) {
                remarks.add("meta: " + Wording.pairs(rule.meta()));
            }
        }
        return remarks;
    }

    /** The first and the last row with a violation. One that was not kept is known only by its band. */
    private String rows(RuleOutcome rule) {
        IntSummaryStatistics bands = IntStream.range(0, rule.bands().size())
                .filter(band -> rule.bands().get(band) > 0)
                .summaryStatistics();
        if (bands.getCount() == 0) {
            return "";
        }
        long width = Bands.width(outcome.rows());
        String about = width == 1 ? "" : "~";
        List<Finding> findings =
                kept.of(rule).stream().filter(finding -> finding.row() > 0).toList();
        String first = findings.isEmpty()
                ? about + Words.number(bands.getMin() * width + 1)
                : Words.number(findings.get(0).row());
        String last = findings.isEmpty() || kept.of(rule).size() < rule.failed()
                ? about + Words.number(Math.min(outcome.rows(), (bands.getMax() + 1) * width))
                : Words.number(findings.get(findings.size() - 1).row());
        return first.equals(last) ? first : first + " to " + last;
    }
}
