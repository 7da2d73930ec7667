package dev.rowpact.spark.internal.scan;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.Ranking;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.model.Summaries;
import dev.rowpact.internal.read.SourceBatch;
import dev.rowpact.spark.internal.rules.Lane;
import dev.rowpact.spark.internal.transport.Chunk;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a scan does for a rule that spans rows: its part of a statistic, and sending cells to the rule's lane. */
final class Share implements SpanningJudge.State {
    /** A scan only counts, and the ranks are found later from the lane. */
    private static final Ranking LATER = new Ranking() {
        @Override
        public long size() {
            throw new IllegalStateException("a scan has no ranks");
        }

        @Override
        public BigDecimal select(long rank, @Nullable BigDecimal centre) {
            throw new IllegalStateException("a scan has no ranks");
        }
    };

    private final SpanningJudge judge;
    private final SpanningJudge.@Nullable State partial;
    private @Nullable Router router;
    private @Nullable Landmarks landmarks;
    private @Nullable Block view;

    Share(SpanningJudge judge, Workspace workspace) {
        Division.Kind kind = judge.division().kind();
        this.judge = judge;
        this.partial = kind == Division.Kind.IN_PARTS || kind == Division.Kind.RANKED ? judge.start(workspace) : null;
        if (partial != null) {
            partial.rankWith(LATER);
        }
    }

    void sendTo(Lane lane, int partition, int[] fields, Consumer<Chunk> out) {
        router = new Router(lane, Lane.ROWS, partition, judge.division(), fields, out);
        landmarks = judge.division().kind() == Division.Kind.NEIGHBOURS
                ? new Landmarks(judge.columns().get(0), fields)
                : null;
    }

    @Override
    public SpanningJudge.Summary newSummary() {
        return partial == null
                ? Summaries.inOrder((block, out) -> view = block)
                : judge.needsSurvey() ? requireNonNull(partial.newSurvey()) : partial.newSummary();
    }

    /** Takes the batch that was merged last. */
    void send(SourceBatch batch) {
        if (router != null) {
            router.add(batch);
        }
        if (landmarks != null) {
            landmarks.add(requireNonNull(view), batch.raw());
        }
    }

    void finish(int rule, ScanSummary into) {
        if (router != null) {
            router.flush();
        }
        if (landmarks != null) {
            into.landmarks().put(rule, landmarks.finish());
        }
        Serializable part = partial == null ? null : partial.part();
        if (part != null) {
            into.parts().put(rule, part);
        }
    }

    @Override
    public void release() {
        if (partial != null) {
            partial.release();
        }
    }
}
