package dev.rowpact.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.report.Outcome;
import dev.rowpact.internal.report.RuleOutcome;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.vocabulary.VocabularyTest;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Counts what the rules found, batch after batch, and words the violations that someone will see. */
final class Tally {
    private static final int MOST_UNKNOWN_TERMS = 100_000;

    private final Plan plan;
    private final Feed feed;
    private final RunSettings settings;
    private final boolean wordsAll;
    private final List<BoundRule> rules;
    private final long[] checked;
    private final long[] failed;
    private final Map<String, RuleOutcome> nested = new TreeMap<>();
    private final Map<String, Set<String>> unknownTerms = new TreeMap<>();
    private final List<Worded> kept = new ArrayList<>();
    private final Notes notes = new Notes();
    private @Nullable RejectedRowSet allRejected;
    private long rows;
    private long invalidRows;
    private long decisive;
    private long lastLine;

    Tally(Plan plan, Feed feed, RunSettings settings, boolean wordsAll) {
        this.plan = plan;
        this.feed = feed;
        this.settings = settings;
        this.wordsAll = wordsAll || settings.listener() != null;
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
        forEachFailure(batch, (rule, row, detail) -> byRow[row] += rule.isAbsolute() ? 1 : 0);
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
        forEachFailure(batch, (rule, row, detail) -> {
            decisive += rule.isAbsolute() ? 1 : 0;
            if (rule.isError()) {
                rejected.set(row);
            }
            if (detail instanceof VocabularyTest.Unknown unknown) {
                Set<String> terms = unknownTerms.computeIfAbsent(unknown.vocabulary(), name -> new TreeSet<>());
                terms.addAll(terms.size() < MOST_UNKNOWN_TERMS ? List.of(unknown.text()) : List.of());
            }
        });
        for (int rule = 0; rule < checked.length; rule++) {
            checked[rule] += batch.failures(rule).checked();
            failed[rule] += batch.failures(rule).count();
        }
        for (int row = rejected.nextSetBit(0); allRejected != null && row >= 0; row = rejected.nextSetBit(row + 1)) {
            allRejected.add(batch.firstRow() + row);
        }
        invalidRows += rejected.cardinality();
        rows += batch.size();
        lastLine = batch.size() > 0 ? batch.line(batch.size() - 1) : lastLine;
        batch.addNotes(notes, -1);
        return findings;
    }

    /** From now on it remembers which rows were rejected, so that a late failure does not count one twice. */
    void expectLateFailures() {
        allRejected = new RejectedRowSet(plan.workspace());
    }

    void release() {
        if (allRejected != null) {
            allRejected.close();
        }
    }

    void addLateFailures() {
        RejectedRowSet rejected = allRejected;
        if (rejected == null) {
            return;
        }
        for (BoundRule rule : rules) {
            SpanningJudge.State state = plan.state(rule.index());
            if (state != null) {
                addLateFailures(rule, state, rejected);
            }
        }
        Collections.sort(kept);
    }

    private void addLateFailures(BoundRule rule, SpanningJudge.State state, RejectedRowSet rejected) {
        LateTally late = new LateTally(settings.keep(), rule.info().isError() ? rejected : null);
        state.judgeLate(late, (most, work) -> Helpers.share(settings, most, work));
        failed[rule.index()] += late.count();
        invalidRows += late.newlyRejected();
        for (SpanningJudge.LateFailure failure : late.kept()) {
            String message = rule.message(failure.value(), failure.message());
            kept.add(new Worded(
                    new Finding(
                            failure.row(),
                            failure.line(),
                            rule.info(),
                            rule.info().column(),
                            failure.value(),
                            message),
                    rule.index(),
                    true));
        }
    }

    @FunctionalInterface
    private interface FailureAction {
        void accept(RuleInfo rule, int row, @Nullable Object detail);
    }

    private void forEachFailure(Batch batch, FailureAction action) {
        for (BoundRule rule : rules) {
            Failures failures = batch.failures(rule.index());
            for (int i = 0; i < failures.count(); i++) {
                action.accept(rule.info(), failures.row(i), failures.detail(i));
            }
        }
        for (NestedFindings.Placed placed : batch.nested().findings) {
            action.accept(placed.finding().rule(), (int) placed.finding().row(), placed.detail());
        }
    }

    private record Worded(Finding finding, int order, boolean isKept) implements Comparable<Worded> {
        @Override
        public int compareTo(Worded other) {
            return finding.row() != other.finding.row()
                    ? Long.compare(finding.row(), other.finding.row())
                    : Integer.compare(order, other.order);
        }
    }

    /** Words, in the report's order, the failures that are kept or listened to. */
    private List<Finding> word(Batch batch) {
        List<Worded> worded = new ArrayList<>();
        for (BoundRule rule : rules) {
            long room = settings.keep() - failed[rule.index()];
            for (int i = 0; i < batch.failures(rule.index()).count() && (wordsAll || i < room); i++) {
                worded.add(new Worded(batch.finding(rule, i), rule.index(), i < room));
            }
        }
        batch.nested().rules.forEach((id, outcome) -> nested.merge(id, outcome, RuleOutcome::plus));
        for (NestedFindings.Placed placed : batch.nested().findings) {
            RuleInfo rule = placed.finding().rule();
            RuleOutcome soFar =
                    requireNonNull(nested.merge(rule.id(), new RuleOutcome(rule, 0, 1, false), RuleOutcome::plus));
            worded.add(new Worded(placed.finding(), placed.order(), soFar.failed() <= settings.keep()));
        }
        Collections.sort(worded);
        List<Finding> findings = new ArrayList<>(worded.size());
        for (Worded one : worded) {
            int row = (int) one.finding().row();
            Finding finding = one.finding().at(batch.firstRow() + row, batch.line(row));
            findings.add(finding);
            if (one.isKept()) {
                kept.add(new Worded(finding, one.order(), true));
            }
            tell(finding);
        }
        return findings;
    }

    private void tell(Finding finding) {
        if (settings.listener() != null) {
            settings.listener().accept(finding);
        }
    }

    /**
     * The result so far. Rules of the whole table are judged only if {@code wholeTable}, and their violations go to the
     * listener only if this result is the last.
     */
    Outcome outcome(boolean complete, boolean wholeTable, boolean isLast, List<String> moreNotes) {
        List<Finding> ofTable = new ArrayList<>(feed.headerFindings(rows));
        Map<String, RuleOutcome> results = new LinkedHashMap<>();
        for (Finding finding : ofTable) {
            results.putIfAbsent(finding.rule().id(), new RuleOutcome(finding.rule(), 1, 0, false));
        }
        for (BoundRule rule : rules) {
            int i = rule.index();
            boolean skipped = !plan.runs(i)
                    || (!wholeTable
                            && failed[i] == 0
                            && rule.judge() instanceof SpanningJudge spanning
                            && spanning.needsWholeTable());
            if (rule.declared() != null || failed[i] > 0) {
                results.put(rule.info().id(), new RuleOutcome(rule.info(), checked[i], failed[i], skipped));
            }
            SpanningJudge.State state = plan.state(i);
            for (SpanningJudge.TableFailure failure :
                    state != null && wholeTable ? state.judgeTable() : List.<SpanningJudge.TableFailure>of()) {
                ofTable.add(new Finding(
                        0,
                        0,
                        rule.info(),
                        rule.info().column(),
                        failure.value(),
                        rule.message(failure.value(), failure.message())));
            }
        }
        List<Finding> findings = new ArrayList<>();
        for (Finding finding : ofTable) {
            RuleOutcome result = requireNonNull(results.merge(
                    finding.rule().id(), new RuleOutcome(finding.rule(), 0, 1, false), RuleOutcome::plus));
            if (result.failed() <= settings.keep()) {
                findings.add(finding);
            }
            if (isLast) {
                tell(finding);
            }
        }
        kept.forEach(one -> findings.add(one.finding()));
        List<RuleOutcome> all = new ArrayList<>(results.values());
        all.addAll(nested.values());
        Map<String, List<String>> unknown = new TreeMap<>();
        unknownTerms.forEach((vocabulary, terms) -> unknown.put(vocabulary, List.copyOf(terms)));
        ContractSpec spec = plan.schema().spec();
        return new Outcome(
                spec.name(),
                spec.version(),
                feed.name(),
                complete,
                rows,
                invalidRows,
                all,
                findings,
                allNotes(complete, moreNotes),
                unknown);
    }

    private List<String> allNotes(boolean complete, List<String> more) {
        List<String> lines = new ArrayList<>(feed.notes(complete ? Long.MAX_VALUE : lastLine));
        lines.addAll(notes.lines(plan.schema()));
        lines.addAll(more);
        List<String> skipped = new ArrayList<>();
        nested.forEach((id, outcome) -> skipped.addAll(outcome.skipped() ? List.of(id) : List.of()));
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
