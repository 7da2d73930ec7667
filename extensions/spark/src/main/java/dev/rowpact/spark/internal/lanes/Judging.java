package dev.rowpact.spark.internal.lanes;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Run;
import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.engine.Subtotal;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.keys.ReferencedKeys;
import dev.rowpact.internal.keys.References;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.read.Opener;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.spark.internal.cells.ShuffledRows;
import dev.rowpact.spark.internal.home.Homebound;
import dev.rowpact.spark.internal.home.Totals;
import dev.rowpact.spark.internal.home.Verdicts;
import dev.rowpact.spark.internal.rules.Job;
import dev.rowpact.spark.internal.rules.Lane;
import dev.rowpact.spark.internal.rules.StandIn;
import dev.rowpact.spark.internal.setup.Pairing;
import dev.rowpact.spark.internal.transport.Chunk;
import dev.rowpact.spark.internal.transport.Chunks;
import dev.rowpact.spark.internal.transport.Pump;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs one rule on one partition of its lane, with the engine's own state, and sends the failures home. */
public final class Judging extends Pump<Chunk> {
    private final Job job;
    private final Overview overview;
    private final BoundRule rule;
    private final int partition;
    private final Homebound homebound;
    private final int repeated;
    private final Run run;
    private SpanningJudge.@Nullable State state;

    public Judging(Job job, Overview overview, Lane lane, int partition, Iterator<Chunk> input) {
        this.job = job;
        this.overview = overview;
        this.rule = job.rule(lane);
        this.partition = partition;
        this.homebound = new Homebound(job, this::emit);
        Deque<Chunk> landmarks = new ArrayDeque<>(overview.landmarksBefore(lane.rule(), partition));
        this.repeated = landmarks.size();
        long judgedElsewhere = repeated > 0 ? overview.rowsBefore(partition) : 0;

        ReferencedKeys keys = new ReferencedKeys(
                rule.judge() instanceof References references ? List.of(references.record()) : List.of());
        SpanningJudge judge = (SpanningJudge)
                rule.judge().forRun(job.options().settings(0, null, keys).context());
        boolean isSurveyed = judge.division().kind() == Division.Kind.IN_PARTS;
        Schema rules = job.schema()
                .withRules(one -> one.index() != rule.index()
                        ? StandIn.idle(one)
                        : StandIn.replace(
                                one,
                                new StandIn(
                                        judge,
                                        true,
                                        judge.needsSurvey() && !isSurveyed,
                                        (bound, workspace) -> start(bound, workspace, isSurveyed))));
        Chunks chunks = new Chunks(input, Collections.emptyIterator());
        if (lane.table() >= 0) {
            gatherKeys(job.tables().get(lane.table()), keys, chunks);
        }
        long keep = job.wordsAll()
                ? 0
                : Math.max(job.options().keep(), job.options().keep() + repeated);
        Opener rows = ShuffledRows.of(
                job.main().shape(),
                () -> landmarks.isEmpty() ? chunks.pollIf(any -> true) : landmarks.remove(),
                overview::rowsBefore);
        this.run = job.main()
                .start(
                        rules,
                        rows,
                        job.options().settings(keep, Lane.columns(job.schema(), rule)),
                        new Verdicts(job.wordsAll()) {
                            @Override
                            public void accept(Batch batch, List<Finding> findings) {
                                homebound.forEachFailure(batch, findings, failure -> {
                                    if (failure.kind().order() == rule.index() && failure.row() > judgedElsewhere) {
                                        int home = overview.partitionOf(failure.row());
                                        homebound.add(home, failure.at(failure.row() - overview.rowsBefore(home)));
                                    }
                                });
                                homebound.flush();
                            }
                        });
    }

    private SpanningJudge.State start(SpanningJudge judge, Workspace workspace, boolean isSurveyed) {
        state = isSurveyed
                ? overview.stateOf(
                        rule.index(),
                        judge,
                        workspace,
                        requireNonNull(overview.ranks().get(rule.index())))
                : judge.start(workspace);
        return state;
    }

    private void gatherKeys(Pairing table, ReferencedKeys keys, Chunks chunks) {
        Opener rows =
                ShuffledRows.of(table.shape(), () -> chunks.pollIf(chunk -> chunk.group() == Lane.KEYS), any -> 0);
        RunSettings settings =
                table.options().settings(0, Lane.indexes(Lane.referencedColumns(rule, table.schema())), keys);
        try (Run survey = table.start(table.schema().withRules(StandIn::idle), rows, settings, null)) {
            survey.survey();
        }
    }

    @Override
    protected boolean step() {
        if (run.next() != null) {
            return true;
        }
        Totals totals = new Totals(new Subtotal(job.schema()), job.options().keep());
        totals.counts.addRule(rule.index(), run.subtotal(), repeated);
        Division.Kind kind = Lane.division(rule).kind();
        Serializable part = state != null && kind == Division.Kind.BY_KEY ? state.part() : null;
        if (part != null) {
            totals.parts.put(rule.index(), List.of(part));
        } else if (state != null && kind == Division.Kind.NONE) {
            state.seeHeader(List.of(job.main().shape().header().fieldNames()));
            List<SpanningJudge.TableFailure> failures = state.judgeTable().stream()
                    .map(failure -> new SpanningJudge.TableFailure(failure.value(), failure.message()))
                    .toList();
            totals.verdicts.put(rule.index(), new Totals.TableVerdict(failures, state.observed(), state.details()));
        }
        homebound.send(partition % job.homes(), totals);
        run.close();
        return false;
    }
}
