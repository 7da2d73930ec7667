package dev.rowpact.spark.internal;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.engine.Elsewhere;
import dev.rowpact.internal.engine.Run;
import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.Ranking;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import dev.rowpact.internal.read.SourceFeed;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.spark.internal.home.Totals;
import dev.rowpact.spark.internal.lanes.Overview;
import dev.rowpact.spark.internal.rules.Job;
import dev.rowpact.spark.internal.rules.Lane;
import dev.rowpact.spark.internal.rules.StandIn;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the report on the driver, by a run of the engine that has the header, no rows, and what the executors found. */
record Conclusion(Job job, Overview overview, Totals totals, Function<Lane, Ranking> rankings) {
    /** The state of a rule whose work was all done in its lane. A reference to a key that was not read is not ready, and so is skipped. */
    private record Judged(Totals.TableVerdict verdict, boolean isReady) implements SpanningJudge.State {
        @Override
        public SpanningJudge.Summary newSummary() {
            return Summaries.inOrder((block, out) -> {});
        }

        @Override
        public List<SpanningJudge.TableFailure> judgeTable() {
            return verdict.failures();
        }

        @Override
        public @Nullable String observed() {
            return verdict.observed();
        }

        @Override
        public Map<String, String> details() {
            return verdict.details();
        }
    }

    /** The violations of the whole table are all there, even if the report keeps none. */
    Validation.Result draw(boolean rejectsAll) {
        List<Finding> ofTable = new ArrayList<>();
        Schema schema = job.schema();
        Schema rules = schema.withRules(rule -> rule.judge() instanceof SpanningJudge judge
                ? StandIn.replace(
                        rule, new StandIn(judge, false, false, (bound, workspace) -> stateOf(rule, bound, workspace)))
                : rule);
        RunSettings settings = job.options()
                .settings(job.options().keep(), job.options().columns())
                .withListener(ofTable::add);
        Run run = Run.start(rules, job.main().openHeader(rules, settings), settings, true, null);
        run.include(new Elsewhere(
                overview.rows(),
                rejectsAll ? overview.rows() : totals.invalidRows(),
                totals.counts,
                totals.failures,
                totals.findings(schema)));
        return new Validation.Result(Bridge.get().report(run.finish(), schema), ofTable);
    }

    private SpanningJudge.State stateOf(BoundRule rule, SpanningJudge judge, Workspace workspace) {
        Lane lane = job.laneOf(rule.index());
        List<Serializable> ofLane = totals.parts.get(rule.index());
        if (lane != null && lane.judges() && ofLane == null) {
            Totals.TableVerdict verdict = judge.division().kind() == Division.Kind.NONE
                    ? requireNonNull(totals.verdicts.get(rule.index()))
                    : new Totals.TableVerdict(List.of(), null, Map.of());
            try (SourceFeed header = job.main()
                    .openHeader(
                            job.schema(),
                            job.options().settings(0, job.options().columns()))) {
                return new Judged(verdict, lane.table() != 0 || job.hasOwnKeys(lane, header));
            }
        }
        SpanningJudge.State state = judge.start(workspace);
        if (lane != null) {
            state.rankWith(rankings.apply(lane));
        }
        (ofLane != null ? ofLane : overview.parts().getOrDefault(rule.index(), List.of())).forEach(state::absorb);
        return state;
    }
}
