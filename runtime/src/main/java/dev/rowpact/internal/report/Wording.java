package dev.rowpact.internal.report;

import static java.util.stream.Collectors.joining;

import dev.rowpact.internal.text.DisplayWidth;
import dev.rowpact.internal.text.Words;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The phrases that the formats for people share. They are not yet printable. */
final class Wording {
    private static final int VALUES_SHOWN = 5;
    private static final int WIDEST_VALUE = 32;

    private Wording() {}

    /** Empty, or else ends in a colon and a space. */
    static String place(@Nullable String source, long row, long line) {
        String file = source == null ? "" : source + (line > 0 ? ":" + line : "") + ": ";
        return row > 0 && (source == null || line == 0) ? file + "row " + row + ": " : file;
    }

    static String severity(Finding finding) {
        return finding.rule().isError() ? "" : "warning: ";
    }

    static String complaint(Finding finding) {
        return (finding.column() == null ? "" : Words.shortened(finding.column()) + ": ") + finding.message();
    }

    static String verdict(Outcome outcome) {
        long warnings = outcome.totals().warnings();
        long corrections = outcome.totals().corrections();
        long errors = outcome.violationCount() - warnings;
        String rows = Words.count(outcome.rows(), "row");
        return (errors == 0
                        ? "no violations in " + rows
                        : Words.count(errors, "violation") + " in " + Words.number(outcome.invalidRows()) + " of "
                                + rows)
                + (errors > 0 && outcome.isValid() ? ", which the contract tolerates" : "")
                + (warnings > 0 ? "; " + Words.count(warnings, "warning") : "")
                + (corrections > 0 ? "; " + Words.count(corrections, "correction") : "");
    }

    static String notListed(long count) {
        return "and " + Words.number(count) + " more, not listed";
    }

    /** The share of the checked cells that failed, which is never rounded to none or all. It is empty for a rule of the whole table. */
    static String share(RuleOutcome rule) {
        if (rule.bands().isEmpty() || rule.failed() == 0 || rule.failed() > rule.checked()) {
            return "";
        }
        if (rule.failed() == rule.checked()) {
            return "100%";
        }
        long tenths = Math.round(1000.0 * rule.failed() / rule.checked());
        return tenths == 0 ? "<0.1%" : tenths == 1000 ? ">99.9%" : tenths / 10 + "." + tenths % 10 + "%";
    }

    /** The commonest bad values if any repeats, or else an empty string. */
    static String commonest(RuleOutcome rule) {
        BadValues values = rule.values();
        if (values.commonest().isEmpty()
                || areAllEmpty(values)
                || values.commonest().get(0).count() == 1) {
            return "";
        }
        return "commonest" + (values.among() < rule.failed() ? " of the first " + Words.number(values.among()) : "")
                + ": " + counted(values.commonest(), "");
    }

    /** The commonest bad values, else the first, else an empty string. */
    static String badValues(RuleOutcome rule) {
        String commonest = commonest(rule);
        List<String> samples = rule.values().samples();
        return !commonest.isEmpty() || areAllEmpty(rule.values())
                ? commonest
                : "such as "
                        + samples.stream()
                                .limit(VALUES_SHOWN)
                                .map(Wording::value)
                                .collect(joining(", "));
    }

    /** Empty cells tell nothing that the rule does not. */
    private static boolean areAllEmpty(BadValues values) {
        return values.samples().stream().allMatch(String::isEmpty);
    }

    /** The mark stands before each count. */
    static String counted(List<Counted> values, String mark) {
        return values.stream()
                .limit(VALUES_SHOWN)
                .map(one -> value(one.value()) + " (" + mark + Words.number(one.count()) + ")")
                .collect(joining(", "));
    }

    static String pairs(Map<String, String> pairs) {
        return pairs.entrySet().stream()
                .map(pair -> pair.getKey() + "=" + Words.shortened(pair.getValue(), 200))
                .collect(joining(", "));
    }

    private static String value(String text) {
        return '"' + DisplayWidth.cut(Words.printable(text), WIDEST_VALUE) + '"';
    }
}
