package dev.rowpact.spark.internal;

import dev.rowpact.Report;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.read.SourceFeed;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.spark.internal.home.Home;
import dev.rowpact.spark.internal.home.Totals;
import dev.rowpact.spark.internal.lanes.Judging;
import dev.rowpact.spark.internal.lanes.Overview;
import dev.rowpact.spark.internal.lanes.Ranks;
import dev.rowpact.spark.internal.lanes.Remembered;
import dev.rowpact.spark.internal.rules.Job;
import dev.rowpact.spark.internal.rules.Lane;
import dev.rowpact.spark.internal.scan.KeyScan;
import dev.rowpact.spark.internal.scan.Scan;
import dev.rowpact.spark.internal.scan.ScanSummary;
import dev.rowpact.spark.internal.setup.Input;
import dev.rowpact.spark.internal.transport.Chunk;
import dev.rowpact.spark.internal.transport.Chunks;
import dev.rowpact.spark.internal.transport.Frozen;
import dev.rowpact.spark.internal.transport.Gathering;
import dev.rowpact.spark.internal.transport.Shipped;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.FlatMapFunction2;
import org.jspecify.annotations.Nullable;

/**
 * The stages of one validation: the scan, the lanes and the homes. Each reads only the shuffle before it, so the dataset is read once, and
 * all that is counted comes from one attempt of each task.
 */
public final class Validation {
    public record Result(Report report, List<Finding> ofTable) {}

    private final Job job;
    private final Shipped<Job> shipped;
    private final JavaRDD<Chunk> scanned;
    private final Overview overview;
    private final Shipped<Overview> shippedOverview;
    private final @Nullable JavaRDD<Chunk> judged;
    private final boolean rejectsAll;

    /** Scans the inputs. */
    public Validation(JavaSparkContext spark, Job job, List<Input> inputs) {
        this.job = job;
        this.shipped = Shipped.of(spark, job, Job.class);
        try (SourceFeed header = job.main()
                .openHeader(
                        job.schema(), job.options().settings(0, job.options().columns()))) {
            this.rejectsAll = header.rejectsEveryRow();
        }
        this.scanned = scan(shipped, job, inputs);
        this.overview = Overview.of(Chunk.section(scanned, Job.SUMMARIES, 1).map(Chunk::bytes).collect().stream()
                .map(bytes -> Frozen.thaw(bytes, ScanSummary.class))
                .toList());
        for (Lane lane : job.lanes()) {
            if (job.rule(lane).judge() instanceof SpanningJudge judge
                    && judge.division().kind() == Division.Kind.IN_PARTS) {
                Remembered ranks = new Remembered(
                        Ranks.of(shipped, lane, Chunk.section(scanned, lane.first(), lane.partitions())));
                overview.stateOf(lane.rule(), judge, new Workspace(0, null), ranks)
                        .release();
                overview.ranks().put(lane.rule(), ranks);
            }
        }
        this.shippedOverview = Shipped.of(spark, overview, Overview.class);
        this.judged = judge(shipped, shippedOverview, job, scanned);
    }

    private static JavaRDD<Chunk> scan(Shipped<Job> shipped, Job job, List<Input> inputs) {
        JavaRDD<Chunk> all = inputs.get(0)
                .rows()
                .mapPartitionsWithIndex((partition, rows) -> new Scan(shipped.get(), partition, rows), false);
        for (Lane lane : job.lanes()) {
            if (lane.table() > 0) {
                all = all.union(inputs.get(lane.table())
                        .rows()
                        .mapPartitionsWithIndex(
                                (partition, rows) -> new KeyScan(shipped.get(), lane, partition, rows), false));
            }
        }
        return Chunk.shuffle(all, job.partitions());
    }

    private static @Nullable JavaRDD<Chunk> judge(
            Shipped<Job> shipped, Shipped<Overview> overview, Job job, JavaRDD<Chunk> scanned) {
        return job.lanes().stream()
                .filter(Lane::judges)
                .map(lane -> Chunk.section(scanned, lane.first(), lane.partitions())
                        .<Chunk>mapPartitionsWithIndex(
                                (partition, chunks) ->
                                        new Judging(shipped.get(), overview.get(), lane, partition, chunks),
                                false))
                .reduce(JavaRDD::union)
                .map(all ->
                        Chunk.section(Chunk.shuffle(all, Job.FIRST_HOME + job.homes()), Job.FIRST_HOME, job.homes()))
                .orElse(null);
    }

    public Job job() {
        return job;
    }

    public Shipped<Job> shippedJob() {
        return shipped;
    }

    /** Lazily, what a function makes of each partition's home. */
    public <V> JavaRDD<V> fromHomes(FlatMapFunction<Home, V> read) {
        Shipped<Job> sentJob = shipped;
        Shipped<Overview> sentOverview = shippedOverview;
        boolean rejects = rejectsAll;
        // A later union or coalesce changes a task's own partition number, but not a chunk's target.
        FlatMapFunction2<Iterator<Chunk>, Iterator<Chunk>, V> meet = (early, late) -> {
            Chunks chunks = new Chunks(early, late);
            Chunk first = chunks.peek();
            int partition = first == null ? 0 : first.target() - Job.FIRST_HOME;
            Overview known = sentOverview.get();
            return read.call(new Home(
                    sentJob.get(), chunks, known.rowsBefore(partition), known.fingerprints()[partition], rejects));
        };
        JavaRDD<Chunk> homes = Chunk.section(scanned, Job.FIRST_HOME, job.homes());
        return judged == null
                ? homes.mapPartitions(early -> meet.call(early, Collections.emptyIterator()))
                : homes.zipPartitions(judged, meet);
    }

    public Result conclude() {
        Totals totals =
                Gathering.sum(fromHomes(home -> List.of(Frozen.of(home.sum())).iterator()), Totals.class);
        return new Conclusion(
                        job,
                        overview,
                        totals,
                        lane -> Ranks.of(shipped, lane, Chunk.section(scanned, lane.first(), lane.partitions())))
                .draw(rejectsAll);
    }
}
