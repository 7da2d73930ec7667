package dev.rowpact.internal.engine;

import dev.rowpact.Detail;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.report.Bands;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.report.Instances;
import dev.rowpact.internal.report.Outcome;
import dev.rowpact.internal.report.RuleOutcome;
import dev.rowpact.internal.report.Totals;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.vocabulary.VocabularyTest;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Counts what the rules found, batch after batch. */
final class Tally {

    private final Plan plan;
    private final Feed feed;
    private final RunSettings settings;
    private final List<BoundRule> rules;
    private final Subtotal counts;
    private final long[] failed;
    private final Map<String, Bands> bands = new HashMap<>();
    private final KeptFindings kept;
    private final RowExamples examples;
    private final TableProfile profile;
    private final KeptChanges changes;
    private @Nullable RejectedRowSet allRejected;
    private long rows;
    private long invalidRows;
    private long decisive;
    private long lastLine;

    Tally(Plan plan, Feed feed, RunSettings settings, boolean wordsAll) {
        this.plan = plan;
        this.feed = feed;
        this.settings = settings;
        this.kept = new KeptFindings(plan, settings, wordsAll);
        this.examples = new RowExamples(plan);
        this.profile = new TableProfile(plan);
        this.changes = new KeptChanges(plan, settings);
        this.rules = plan.schema().rules();
        this.counts = new Subtotal(plan.schema());
        this.failed = new long[rules.size()];
    }

    long rows() {
        return rows;
    }

    Subtotal subtotal() {
        return counts;
    }

    void include(Elsewhere found) {
        rows += found.rows();
        invalidRows += found.invalidRows();
        counts.addAll(found.counts());
        bands.putAll(found.failures());
        for (BoundRule rule : rules) {
            Bands places = found.failures().get(rule.info().id());
            failed[rule.index()] += places == null ? 0 : places.total();
        }
        kept.addElsewhere(found.kept());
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
            for (int i = 0; i < failures.count() && rule.info().isAbsolute(); i++) {
                byRow[failures.row(i)]++;
            }
        }
        for (NestedFindings.Placed placed : batch.nested().findings) {
            byRow[(int) placed.finding().row()] += placed.finding().rule().isAbsolute() ? 1 : 0;
        }
        int taken = 0;
        for (long seen = decisive; taken < byRow.length && seen < settings.stopAfter(); taken++) {
            seen += byRow[taken];
        }
        return taken;
    }

    /** Returns the violations that it worded. */
    List<Finding> add(Batch batch) {
        if (settings.reporting().rethrows()) {
            Rethrowing.firstOf(batch);
        }
        changes.add(batch);
        List<Finding> findings = kept.add(batch, failed);
        BitSet rejected = batch.rejected();
        rejected.clear();
        rejected.set(0, batch.size(), feed.rejectsEveryRow());
        for (BoundRule rule : rules) {
            Failures failures = batch.failures(rule.index());
            counts.checked[rule.index()] += failures.checked();
            failed[rule.index()] += failures.count();
            counts.inCondition[rule.index()] += failures.inCondition();
            Bands places = failures.count() == 0 ? null : bandsOf(rule.info());
            for (int i = 0; places != null && i < failures.count(); i++) {
                count(batch, rule, rule.info(), places, failures.row(i), failures.detail(i));
            }
        }
        if (!batch.nested().rules.isEmpty()) {
            countNested(batch);
        }
        for (int row = rejected.nextSetBit(0); allRejected != null && row >= 0; row = rejected.nextSetBit(row + 1)) {
            allRejected.add(batch.firstRow() + row);
        }
        examples.takeFrom(batch);
        profile.add(batch);
        invalidRows += rejected.cardinality();
        rows += batch.size();
        lastLine = batch.size() > 0 ? batch.line(batch.size() - 1) : lastLine;
        batch.addNotes(counts.notes, -1);
        return findings;
    }

    private void countNested(Batch batch) {
        batch.nested().rules.forEach((id, outcome) -> counts.nested.merge(id, outcome, RuleOutcome::plus));
        for (NestedFindings.Placed placed : batch.nested().findings) {
            RuleInfo rule = placed.finding().rule();
            counts.nested.merge(rule.id(), new RuleOutcome(rule, 0, 1, false), RuleOutcome::plus);
            count(
                    batch,
                    rules.get(placed.order()),
                    rule,
                    bandsOf(rule),
                    (int) placed.finding().row(),
                    placed.detail());
        }
    }

    /** The holder is the rule itself, or for a nested one the type rule of the column around it. */
    private void count(Batch batch, BoundRule holder, RuleInfo rule, Bands places, int row, @Nullable Object detail) {
        decisive += rule.isAbsolute() ? 1 : 0;
        if (rule.isError()) {
            batch.rejected().set(row);
        }
        places.add(batch.firstRow() + row);
        examples.offer(rule, row);
        if (detail instanceof VocabularyTest.Unknown unknown && !plan.secrecy().hides(holder)) {
            counts.addUnknown(unknown.vocabulary(), unknown.text());
        }
    }

    private Bands bandsOf(RuleInfo rule) {
        return bands.computeIfAbsent(rule.id(), id -> new Bands());
    }

    /** From now on it remembers which rows were rejected, so that a late failure does not count one twice. */
    void expectLateFailures() {
        allRejected = new RejectedRowSet(plan.workspace());
    }

    void release() {
        changes.loseLog();
        if (allRejected != null) {
            allRejected.close();
        }
    }

    void addLateFailures() {
        for (BoundRule rule : allRejected == null ? List.<BoundRule>of() : rules) {
            SpanningJudge.State state = plan.state(rule.index());
            if (state != null) {
                LateTally late = new LateTally(
                        settings.keep(), rule.info().isError() ? allRejected : null, () -> bandsOf(rule.info()));
                state.judgeLate(late, (most, work) -> Helpers.share(settings, most, work));
                failed[rule.index()] += late.count();
                invalidRows += late.newlyRejected();
                kept.addLate(rule, late.kept());
            }
        }
    }

    /**
     * The result so far. Rules of the whole table are judged only if {@code wholeTable}, and their violations go to the
     * listener only if this result is the last.
     */
    Outcome outcome(boolean complete, boolean wholeTable, boolean isLast, List<String> moreNotes) {
        boolean hidesHeader = plan.secrecy().hidesAny() && feed.rejectsEveryRow();
        List<Finding> ofHeader = hidesHeader ? Hiding.ofHeader(feed.headerFindings(rows)) : feed.headerFindings(rows);
        RuleVerdicts verdicts = new RuleVerdicts(plan, kept, counts, failed, ofHeader);
        verdicts.judge(
                wholeTable,
                plan.schema().spec().document() == null ? List.of() : feed.columnNames(plan.schema(), rows));
        if (isLast) {
            verdicts.ofTable().forEach(kept::tell);
        }
        List<Finding> findings = new ArrayList<>(verdicts.keptOfTable());
        kept.copyTo(findings);
        List<RuleOutcome> all = verdicts.outcomes(bands, rows);
        Map<String, List<String>> unknown = new TreeMap<>();
        counts.unknownTerms.forEach((vocabulary, terms) -> unknown.put(vocabulary, List.copyOf(terms)));
        return new Outcome(
                Subjects.of(plan, feed, rows, verdicts.skipped(), hidesHeader, profile),
                Totals.of(all, complete, rows, invalidRows, changes.count()),
                Detail.FULL,
                all,
                new Instances(findings, examples.rows(), changes.kept(), unknown),
                allNotes(complete, moreNotes, hidesHeader));
    }

    private List<String> allNotes(boolean complete, List<String> more, boolean hidesHeader) {
        DocumentFacts document = plan.schema().spec().document();
        List<String> lines = new ArrayList<>(document == null ? List.of() : document.notes());
        lines.addAll(feed.notes(complete ? Long.MAX_VALUE : lastLine));
        lines.addAll(counts.notes.lines(plan.schema()));
        lines.addAll(changes.notes());
        // Notes on outputs name the columns that they left out.
        lines.addAll(hidesHeader ? List.of() : more);
        List<String> skipped = new ArrayList<>();
        counts.nested.forEach((id, outcome) -> skipped.addAll(outcome.skipped() ? List.of(id) : List.of()));
        if (!skipped.isEmpty()) {
            lines.add("rules across rows do not apply to nested records: " + Words.list(skipped));
        }
        if (settings.columns() != null) {
            lines.add("checked only "
                    + Words.list(plan.schema().columns().stream()
                            .filter(column -> plan.reads(column.index()))
                            .map(BoundColumn::name)
                            .toList()));
        }
        if (!complete) {
            lines.add("stopped after " + Words.count(rows, "row") + "; the rest were not checked");
        }
        return List.copyOf(lines);
    }
}
