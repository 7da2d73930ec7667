package dev.rowpact.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.report.Bands;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.report.RuleOutcome;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns a run's counts into one outcome for each rule, judging the rules of the whole table on the way. */
final class RuleVerdicts {
    private final Plan plan;
    private final KeptFindings kept;
    private final Subtotal counts;
    private final long[] failed;
    private final List<Finding> ofTable;
    private final List<Finding> keptOfTable = new ArrayList<>();
    private final Map<String, RuleOutcome> results = new LinkedHashMap<>();
    private final BitSet skipped = new BitSet();
    private final Map<String, String> observed = new HashMap<>();
    private final Map<String, Map<String, String>> details = new HashMap<>();

    RuleVerdicts(Plan plan, KeptFindings kept, Subtotal counts, long[] failed, List<Finding> ofHeader) {
        this.plan = plan;
        this.kept = kept;
        this.counts = counts;
        this.failed = failed;
        this.ofTable = new ArrayList<>(ofHeader);
        for (Finding finding : ofHeader) {
            results.putIfAbsent(finding.rule().id(), new RuleOutcome(finding.rule(), 1, 0, false));
        }
    }

    /** Rules of the whole table are judged only if it was all seen. */
    void judge(boolean wholeTable, List<String> header) {
        for (BoundRule rule : plan.schema().rules()) {
            int i = rule.index();
            boolean lacksRows = !wholeTable
                    && failed[i] == 0
                    && rule.judge() instanceof SpanningJudge spanning
                    && spanning.needsWholeTable();
            skipped.set(i, !plan.runs(i) || lacksRows);
            if (rule.declared() != null || failed[i] > 0) {
                results.put(
                        rule.info().id(), new RuleOutcome(rule.info(), counts.checked[i], failed[i], skipped.get(i)));
            }
            SpanningJudge.State state = wholeTable ? plan.state(i) : null;
            if (state != null) {
                state.seeHeader(header);
                judgeTable(rule, state);
            }
            if (plan.schema().spec().document() != null && rule.declared() != null) {
                details.put(rule.info().id(), detailsOf(rule, state));
            }
        }
        for (Finding finding : ofTable) {
            RuleOutcome result = requireNonNull(results.merge(
                    finding.rule().id(), new RuleOutcome(finding.rule(), 0, 1, false), RuleOutcome::plus));
            if (result.failed() <= plan.settings().keep()) {
                keptOfTable.add(finding);
            }
        }
        counts.nested.forEach((id, inner) -> {
            if (inner.failed() > 0 || !inner.rule().isBuiltIn()) {
                results.put(id, inner);
            }
        });
    }

    /** By the rule's index. */
    BitSet skipped() {
        return skipped;
    }

    /** The violations that belong to no row. */
    List<Finding> ofTable() {
        return ofTable;
    }

    /** As many of those as the report keeps for each rule. */
    List<Finding> keptOfTable() {
        return keptOfTable;
    }

    List<RuleOutcome> outcomes(Map<String, Bands> bands, long rows) {
        List<RuleOutcome> all = new ArrayList<>();
        results.forEach((id, result) -> {
            Bands places = bands.get(id);
            all.add(result.with(
                    observed.get(id),
                    details.getOrDefault(id, Map.of()),
                    places == null ? List.of() : places.counts(rows)));
        });
        return all;
    }

    private Map<String, String> detailsOf(BoundRule rule, SpanningJudge.@Nullable State state) {
        Map<String, String> all =
                new TreeMap<>(requireNonNull(rule.declared()).definition().details());
        if (state != null && !plan.secrecy().hides(rule)) {
            all.putAll(state.details());
        }
        if (rule.condition() != null) {
            all.put(RuleOutcome.IN_CONDITION, Long.toString(counts.inCondition[rule.index()]));
        }
        return all;
    }

    private void judgeTable(BoundRule rule, SpanningJudge.State state) {
        for (SpanningJudge.TableFailure failure : state.judgeTable()) {
            if (plan.settings().reporting().rethrows()) {
                Rethrowing.ifThrown(
                        failure.thrown(), rule.info(), plan.secrecy().hides(rule));
            }
            ofTable.add(kept.ofTable(rule, failure.value(), failure.message()));
        }
        String value = plan.secrecy().hides(rule) ? null : state.observed();
        if (value != null) {
            observed.put(rule.info().id(), value);
        }
    }
}
