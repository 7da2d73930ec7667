package dev.rowpact.internal.engine;

import static java.util.Objects.requireNonNull;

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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Counts what the rules found, batch after batch, and makes the outcome. */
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
            RuleOutcome inside = counts.nested.get(rule.info().id());
            failed[rule.index()] += places == null ? 0 : places.total() - (inside == null ? 0 : inside.failed());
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
        List<Finding> ofTable =
                new ArrayList<>(hidesHeader ? Hiding.ofHeader(feed.headerFindings(rows)) : feed.headerFindings(rows));
        Map<String, RuleOutcome> results = new LinkedHashMap<>();
        for (Finding finding : ofTable) {
            results.putIfAbsent(finding.rule().id(), new RuleOutcome(finding.rule(), 1, 0, false));
        }
        BitSet skipped = new BitSet();
        Map<String, String> observed = new HashMap<>();
        Map<String, Map<String, String>> details = new HashMap<>();
        boolean ofDocument = plan.schema().spec().document() != null;
        List<String> header = ofDocument ? feed.columnNames(plan.schema(), rows) : List.of();
        for (BoundRule rule : rules) {
            int i = rule.index();
            skipped.set(
                    i,
                    !plan.runs(i)
                            || (!wholeTable
                                    && failed[i] == 0
                                    && rule.judge() instanceof SpanningJudge spanning
                                    && spanning.needsWholeTable()));
            if (rule.declared() != null || failed[i] > 0) {
                results.put(
                        rule.info().id(), new RuleOutcome(rule.info(), counts.checked[i], failed[i], skipped.get(i)));
            }
            SpanningJudge.State state = plan.state(i);
            if (state != null && wholeTable) {
                state.seeHeader(header);
                judgeTable(rule, state, ofTable, observed);
            }
            if (ofDocument && rule.declared() != null) {
                details.put(rule.info().id(), details(rule, wholeTable ? state : null));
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
                kept.tell(finding);
            }
        }
        kept.copyTo(findings);
        counts.nested.forEach((id, inner) -> {
            if (inner.failed() > 0 || !inner.rule().isBuiltIn()) {
                results.put(id, inner);
            }
        });
        List<RuleOutcome> all = new ArrayList<>();
        for (RuleOutcome result : results.values()) {
            Bands places = bands.get(result.rule().id());
            all.add(result.with(
                    observed.get(result.rule().id()),
                    details.getOrDefault(result.rule().id(), Map.of()),
                    places == null ? List.of() : places.counts(rows)));
        }
        Map<String, List<String>> unknown = new TreeMap<>();
        counts.unknownTerms.forEach((vocabulary, terms) -> unknown.put(vocabulary, List.copyOf(terms)));
        return new Outcome(
                Subjects.of(plan, feed, rows, skipped, hidesHeader, profile),
                Totals.of(all, complete, rows, invalidRows, changes.count()),
                Detail.FULL,
                all,
                new Instances(findings, examples.rows(), changes.kept(), unknown),
                allNotes(complete, moreNotes, hidesHeader));
    }

    private Map<String, String> details(BoundRule rule, SpanningJudge.@Nullable State state) {
        Map<String, String> details =
                new TreeMap<>(requireNonNull(rule.declared()).definition().details());
        if (state != null && !plan.secrecy().hides(rule)) {
            details.putAll(state.details());
        }
        if (rule.condition() != null) {
            details.put(RuleOutcome.IN_CONDITION, Long.toString(counts.inCondition[rule.index()]));
        }
        return details;
    }

    private void judgeTable(
            BoundRule rule, SpanningJudge.State state, List<Finding> findings, Map<String, String> observed) {
        for (SpanningJudge.TableFailure failure : state.judgeTable()) {
            if (settings.reporting().rethrows()) {
                Rethrowing.ifThrown(
                        failure.thrown(), rule.info(), plan.secrecy().hides(rule));
            }
            findings.add(kept.ofTable(rule, failure.value(), failure.message()));
        }
        String value = plan.secrecy().hides(rule) ? null : state.observed();
        if (value != null) {
            observed.put(rule.info().id(), value);
        }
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
