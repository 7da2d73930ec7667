package dev.rowpact.spark.internal.lanes;

import dev.rowpact.internal.engine.Run;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.Ranking;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import dev.rowpact.internal.read.Opener;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.spark.internal.cells.ShuffledRows;
import dev.rowpact.spark.internal.rules.Job;
import dev.rowpact.spark.internal.rules.Lane;
import dev.rowpact.spark.internal.rules.StandIn;
import dev.rowpact.spark.internal.transport.Chunk;
import dev.rowpact.spark.internal.transport.Frozen;
import dev.rowpact.spark.internal.transport.Gathering;
import dev.rowpact.spark.internal.transport.Shipped;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/** Ranks the numbers in a lane, with one job for each census. */
public final class Ranks {
    private static final int SAMPLE_SIZE = 20_000;

    private Ranks() {}

    public static Ranking of(Shipped<Job> job, Lane lane, JavaRDD<Chunk> chunks) {
        return new Narrowing(
                question -> {
                    byte[] frozen = Frozen.of(question);
                    return Gathering.sum(
                            chunks.mapPartitions(input -> List.of(count(job.get(), lane, frozen, input))
                                    .iterator()),
                            Census.class);
                },
                SAMPLE_SIZE);
    }

    public static byte[] count(Job job, Lane lane, byte[] question, Iterator<Chunk> input) {
        Census census = new Census(Frozen.thaw(question, Census.Question.class));
        BoundRule rule = job.rule(lane);
        int column = rule.judge().columns().get(0).index();
        SpanningJudge.State counting = () -> Summaries.inOrder((block, out) -> {
            for (int row = 0; row < block.size(); row++) {
                Object value = block.value(column, row);
                if (value != null && Decimals.isFinite(value)) {
                    census.add(block.number(row), Decimals.of((Number) value));
                }
            }
        });
        Schema rules = job.schema()
                .withRules(one -> one.index() != rule.index()
                        ? StandIn.idle(one)
                        : StandIn.replace(
                                one,
                                new StandIn(
                                        (SpanningJudge) one.judge(), false, false, (judge, workspace) -> counting)));
        // Rows need only be told apart here, and no partition has 2^40 of them.
        Opener rows = ShuffledRows.of(
                job.main().shape(), () -> input.hasNext() ? input.next() : null, partition -> (long) partition << 40);
        try (Run run =
                job.main().start(rules, rows, job.options().settings(0, Lane.columns(job.schema(), rule)), null)) {
            while (run.next() != null) {
                // The state counts each batch.
            }
        }
        return Frozen.of(census);
    }
}
