package dev.rowpact.internal.engine;

import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.report.Finding;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Words the violations that someone will see, and keeps the first of each rule. */
final class KeptFindings {
    private record Worded(Finding finding, int order, boolean isKept) implements Comparable<Worded> {
        @Override
        public int compareTo(Worded other) {
            return finding.row() != other.finding.row()
                    ? Long.compare(finding.row(), other.finding.row())
                    : Integer.compare(order, other.order);
        }
    }

    private final Plan plan;
    private final RunSettings settings;
    private final boolean wordsAll;
    private final List<Worded> kept = new ArrayList<>();
    private final Map<String, Long> nestedCounts = new HashMap<>();

    KeptFindings(Plan plan, RunSettings settings, boolean wordsAll) {
        this.plan = plan;
        this.settings = settings;
        this.wordsAll = wordsAll || settings.listener() != null;
    }

    /** Words, in the report's order, the failures that are kept or listened to, given how many each rule has had before. */
    List<Finding> add(Batch batch, long[] failed) {
        List<BoundRule> rules = plan.schema().rules();
        List<Worded> worded = new ArrayList<>();
        for (BoundRule rule : rules) {
            long room = settings.keep() - failed[rule.index()];
            for (int i = 0; i < batch.failures(rule.index()).count() && (wordsAll || i < room); i++) {
                worded.add(new Worded(told(batch.finding(rule, i), rule, false), rule.index(), i < room));
            }
        }
        for (NestedFindings.Placed placed : batch.nested().findings) {
            Finding finding = placed.isHiddenIn(plan) ? Hiding.ofNested(placed.finding()) : placed.finding();
            worded.add(new Worded(
                    finding,
                    placed.order(),
                    nestedCounts.merge(finding.rule().id(), 1L, Long::sum) <= settings.keep()));
        }
        Collections.sort(worded);
        List<Finding> findings = new ArrayList<>(worded.size());
        for (Worded one : worded) {
            int row = (int) one.finding().row();
            Finding finding = one.finding().at(batch.number(row), batch.line(row));
            findings.add(finding);
            if (one.isKept()) {
                kept.add(new Worded(finding, one.order(), true));
            }
            tell(finding);
        }
        return findings;
    }

    void addLate(BoundRule rule, Collection<SpanningJudge.LateFailure> failures) {
        for (SpanningJudge.LateFailure failure : failures) {
            Finding finding = new Finding(
                    failure.row(),
                    failure.line(),
                    rule.info(),
                    rule.info().column(),
                    failure.value(),
                    rule.message(failure.value(), failure.message()),
                    failure.typedValues());
            kept.add(new Worded(told(finding, rule, false), rule.index(), true));
        }
        Collections.sort(kept);
    }

    void addElsewhere(List<Finding> findings) {
        findings.forEach(finding -> kept.add(new Worded(finding, 0, true)));
    }

    Finding ofTable(BoundRule rule, @Nullable String value, String builtIn) {
        return told(
                new Finding(0, 0, rule.info(), rule.info().column(), value, rule.message(value, builtIn)), rule, true);
    }

    void tell(Finding finding) {
        if (settings.listener() != null) {
            settings.listener().accept(finding);
        }
    }

    void copyTo(List<Finding> findings) {
        for (Worded one : kept) {
            findings.add(one.finding());
        }
    }

    private Finding told(Finding finding, BoundRule rule, boolean ofTable) {
        return plan.secrecy().hides(rule) ? Hiding.of(finding, rule, ofTable) : finding;
    }
}
