package dev.rowpact.spark.internal.scan;

import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.Run;
import dev.rowpact.internal.engine.Subtotal;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.read.SourceBatch;
import dev.rowpact.internal.read.SourceFeed;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.spark.internal.cells.ScannedRows;
import dev.rowpact.spark.internal.home.CarriedRows;
import dev.rowpact.spark.internal.home.Homebound;
import dev.rowpact.spark.internal.home.Totals;
import dev.rowpact.spark.internal.home.Verdicts;
import dev.rowpact.spark.internal.rules.Job;
import dev.rowpact.spark.internal.rules.Lane;
import dev.rowpact.spark.internal.rules.StandIn;
import dev.rowpact.spark.internal.transport.Chunk;
import dev.rowpact.spark.internal.transport.Frozen;
import dev.rowpact.spark.internal.transport.Pump;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.spark.sql.catalyst.InternalRow;

/** The one pass over a partition. It runs the cell and row rules, and sends on what the others need. */
public final class Scan extends Pump<Chunk> {
    private final Job job;
    private final int partition;
    private final Map<Integer, Share> shares = new TreeMap<>();
    private final List<Router> ownKeys = new ArrayList<>();
    private final Homebound homebound;
    private final CarriedRows carried;
    private final Fingerprint fingerprint = new Fingerprint();
    private final Run run;
    private long rows;

    public Scan(Job job, int partition, Iterator<InternalRow> input) {
        this.job = job;
        this.partition = partition;
        this.homebound = new Homebound(job, this::emit);
        this.carried = new CarriedRows(job, partition, input, this::emit);
        Schema rules = job.schema().withRules(this::shareOf);
        Set<String> later = job.lanes().stream()
                .filter(Lane::judges)
                .map(lane -> job.rule(lane).info().id())
                .collect(Collectors.toSet());
        this.run = job.main()
                .start(
                        rules,
                        ScannedRows.of(job.main().shape(), carried),
                        job.options()
                                .settings(
                                        job.wordsAll() ? 0 : job.options().keep(),
                                        job.options().columns()),
                        new Verdicts(job.wordsAll()) {
                            @Override
                            public void start(Feed feed, Schema schema) {
                                for (Lane lane : job.lanes()) {
                                    Share share = shares.get(lane.rule());
                                    boolean hasOwnKeys = job.hasOwnKeys(lane, (SourceFeed) feed);
                                    if (share != null && (lane.table() != 0 || hasOwnKeys)) {
                                        share.sendTo(
                                                lane,
                                                partition,
                                                Router.fields(
                                                        (SourceFeed) feed, Lane.columns(job.schema(), job.rule(lane))),
                                                Scan.this::emit);
                                    }
                                    if (hasOwnKeys) {
                                        ownKeys.add(Router.ofKeys(
                                                job, lane, partition, (SourceFeed) feed, Scan.this::emit));
                                    }
                                }
                            }

                            @Override
                            public void accept(Batch batch, List<Finding> findings) {
                                homebound.forEachFailure(batch, findings, failure -> {
                                    if (!later.contains(failure.kind().id())) {
                                        homebound.add(partition, failure);
                                    }
                                });
                                homebound.flush();
                                shares.values().forEach(share -> share.send((SourceBatch) batch));
                                ownKeys.forEach(router -> router.add((SourceBatch) batch));
                                fingerprint.add(((SourceBatch) batch).raw());
                                rows += batch.size();
                            }
                        });
    }

    private BoundRule shareOf(BoundRule rule) {
        return rule.judge() instanceof SpanningJudge judge
                ? StandIn.replace(
                        rule,
                        new StandIn(
                                judge,
                                !job.judgesLater(rule.index()),
                                false,
                                (bound, workspace) ->
                                        shares.computeIfAbsent(rule.index(), unused -> new Share(bound, workspace))))
                : rule;
    }

    @Override
    protected boolean step() {
        if (run.next() != null) {
            return true;
        }
        carried.flush();
        ownKeys.forEach(Router::flush);
        ScanSummary summary = new ScanSummary(rows, fingerprint.value(), new HashMap<>(), new HashMap<>());
        shares.forEach((rule, share) -> share.finish(rule, summary));
        emit(new Chunk(Job.SUMMARIES, 0, partition, 0, Frozen.of(summary)));
        Subtotal counts = run.subtotal();
        job.lanes().stream().filter(Lane::judges).forEach(lane -> counts.forgetRule(lane.rule()));
        homebound.sendFingerprint(partition, fingerprint.value());
        homebound.send(partition, new Totals(counts, job.options().keep()));
        run.close();
        return false;
    }
}
