package dev.rowpact.internal.engine;

import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.report.Outcome;
import dev.rowpact.internal.report.RuleOutcome;
import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts what the rules found, batch after batch, and words the violations that someone will see. */
final class Tally {
    private final Plan plan;
    private final Feed feed;
    private final RunSettings settings;
    private final boolean wordsAll;
    private final List<BoundRule> rules;
    private final long[] checked;
    private final long[] failed;
    private final List<Finding> kept = new ArrayList<>();
    private final Notes notes = new Notes();
    private long rows;
    private long invalidRows;
    private long decisive;

    Tally(Plan plan, Feed feed, RunSettings settings, boolean wordsAll) {
        this.wordsAll = wordsAll || settings.listener() != null;
        this.plan = plan;
        this.feed = feed;
        this.settings = settings;
        this.rules = plan.schema().rules();
        this.checked = new long[rules.size()];
        this.failed = new long[rules.size()];
    }

    long rows() {
        return rows;
    }

    boolean hasSeenEnough() {
        return decisive >= settings.stopAfter();
    }

    /** How many of a batch's rows to take: all, or those up to the violation after which the run stops. */
    int rowsUntilStop(Batch batch) {
        if (settings.stopAfter() == Long.MAX_VALUE) {
            return batch.size();
        }
        int[] byRow = new int[batch.size()];
        for (BoundRule rule : rules) {
            Failures failures = batch.failures(rule.index());
            for (int i = 0; rule.info().isAbsolute() && i < failures.count(); i++) {
                byRow[failures.row(i)]++;
            }
        }
        int taken = 0;
        for (long seen = decisive; taken < byRow.length && seen < settings.stopAfter(); taken++) {
            seen += byRow[taken];
        }
        return taken;
    }

    /** Returns the violations that it worded. */
    List<Finding> add(Batch batch) {
        List<Finding> findings = word(batch);
        BitSet rejected = batch.rejected();
        rejected.clear();
        rejected.set(0, batch.size(), feed.rejectsEveryRow());
        for (BoundRule rule : rules) {
            Failures failures = batch.failures(rule.index());
            checked[rule.index()] += failures.checked();
            failed[rule.index()] += failures.count();
            decisive += rule.info().isAbsolute() ? failures.count() : 0;
            for (int i = 0; rule.info().isError() && i < failures.count(); i++) {
                rejected.set(failures.row(i));
            }
        }
        invalidRows += rejected.cardinality();
        rows += batch.size();
        batch.addNotes(notes);
        return findings;
    }

    /** Words, in the report's order, the failures that are kept or listened to. */
    private List<Finding> word(Batch batch) {
        int total = 0;
        for (int rule = 0; rule < checked.length; rule++) {
            total += wanted(batch, rule);
        }
        List<Finding> findings = new ArrayList<>(total);
        long[] places = new long[total];
        for (int rule = 0; rule < checked.length; rule++) {
            for (int i = wanted(batch, rule) - 1; i >= 0; i--) {
                places[--total] = (long) batch.failures(rule).row(i) << 32 | rule;
            }
        }
        Arrays.sort(places);
        int[] next = new int[checked.length];
        for (long place : places) {
            int rule = (int) place;
            int index = next[rule]++;
            Finding finding = finding(
                    batch,
                    rules.get(rule),
                    (int) (place >>> 32),
                    batch.failures(rule).detail(index));
            publish(finding, failed[rule] + index, kept);
            findings.add(finding);
        }
        return findings;
    }

    private int wanted(Batch batch, int rule) {
        long room = wordsAll ? Long.MAX_VALUE : Math.max(0, settings.keep() - failed[rule]);
        return (int) Math.min(batch.failures(rule).count(), room);
    }

    private Finding finding(Batch batch, BoundRule rule, int row, @Nullable Object detail) {
        List<BoundColumn> columns = rule.judge().columns();
        String value = rule.index() == plan.schema().malformedRowRule()
                ? batch.writtenRow(row)
                : columns.isEmpty() ? null : batch.written(columns.get(0).index(), row);
        return new Finding(
                rows + row + 1,
                batch.line(row),
                rule.info(),
                rule.info().column(),
                value,
                rule.message(batch, row, detail, value));
    }

    private void publish(Finding finding, long earlierOfRule, List<Finding> keptList) {
        if (earlierOfRule < settings.keep()) {
            keptList.add(finding);
        }
        if (settings.listener() != null) {
            settings.listener().accept(finding);
        }
    }

    Outcome outcome(boolean complete, List<String> moreNotes) {
        List<Finding> findings = new ArrayList<>();
        Map<String, RuleOutcome> results = new LinkedHashMap<>();
        for (Finding finding : feed.headerFindings()) {
            RuleOutcome before = results.get(finding.rule().id());
            long earlier = before == null ? 0 : before.failed();
            results.put(finding.rule().id(), new RuleOutcome(finding.rule(), earlier + 1, earlier + 1, false));
            publish(finding, earlier, findings);
        }
        findings.addAll(kept);
        for (BoundRule rule : rules) {
            int i = rule.index();
            if (rule.declared() != null || failed[i] > 0) {
                results.put(rule.info().id(), new RuleOutcome(rule.info(), checked[i], failed[i], !plan.runs(i)));
            }
        }
        ContractSpec spec = plan.schema().spec();
        return new Outcome(
                spec.name(),
                spec.version(),
                feed.name(),
                complete,
                rows,
                invalidRows,
                List.copyOf(results.values()),
                findings,
                allNotes(complete, moreNotes));
    }

    private List<String> allNotes(boolean complete, List<String> more) {
        List<String> lines = new ArrayList<>(feed.notes());
        lines.addAll(notes.lines(plan.schema()));
        lines.addAll(more);
        if (settings.columns() != null) {
            List<String> names = new ArrayList<>();
            for (BoundColumn column : plan.schema().columns()) {
                if (plan.selects(column.index())) {
                    names.add(column.name());
                }
            }
            lines.add("checked only " + Words.list(names));
        }
        if (!complete) {
            lines.add("stopped after " + Words.count(rows, "row") + "; the rest were not checked");
        }
        return List.copyOf(lines);
    }
}
