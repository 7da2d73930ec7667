package dev.rowpact.spark.internal.rules;

import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.keys.References;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.read.SourceFeed;
import dev.rowpact.spark.internal.setup.Input;
import dev.rowpact.spark.internal.setup.Options;
import dev.rowpact.spark.internal.setup.Pairing;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What all tasks of one validation agree on. Partition 0 of its shuffle takes the scans' summaries. Then comes a home for each of the
 * dataset's partitions, which takes the failures of its rows, and then the lanes.
 *
 * @param tables the one to check, and then those that it refers to
 * @param carried the positions in a scanned row of the values that go to its home
 * @param identity those positions among the carried that name a row
 * @param wordsAll whether every violation gets its message, kept or not
 */
public record Job(
        List<Pairing> tables,
        int homes,
        List<Lane> lanes,
        List<Integer> carried,
        List<Integer> identity,
        boolean wordsAll)
        implements Serializable {
    public static final int SUMMARIES = 0;
    public static final int FIRST_HOME = 1;

    private static final int WINDOW_ROWS = 4096;
    private static final int WINDOW_CELLS = 1 << 18;

    public static List<Lane> lanes(List<Input> inputs, int homes) {
        Schema schema = inputs.get(0).pairing().schema();
        List<String> records = inputs.stream()
                .map(input -> input.pairing().schema().spec().record())
                .toList();
        List<Lane> lanes = new ArrayList<>();
        int next = FIRST_HOME + homes;
        for (BoundRule rule : schema.rules()) {
            if (rule.judge() instanceof SpanningJudge judge
                    && (judge.division().kind() != Division.Kind.IN_PARTS || judge.needsSurvey())
                    && inputs.get(0).pairing().options().selectsAll(Lane.columns(schema, rule))) {
                int table = judge instanceof References references ? records.indexOf(references.record()) : -1;
                int partitions = judge.division().kind() == Division.Kind.NONE
                        ? 1
                        : Math.max(
                                homes, table < 0 ? 0 : inputs.get(table).rows().getNumPartitions());
                lanes.add(new Lane(
                        rule.index(), next, partitions, judge.division().kind() != Division.Kind.RANKED, table));
                next += partitions;
            }
        }
        return lanes;
    }

    public Pairing main() {
        return tables.get(0);
    }

    public Schema schema() {
        return main().schema();
    }

    public Options options() {
        return main().options();
    }

    public BoundRule rule(Lane lane) {
        return schema().rules().get(lane.rule());
    }

    public @Nullable Lane laneOf(int rule) {
        return lanes.stream().filter(lane -> lane.rule() == rule).findFirst().orElse(null);
    }

    /** Whether a rule's rows are judged in its lane, and not in the scan. */
    public boolean judgesLater(int rule) {
        Lane lane = laneOf(rule);
        return lane != null && lane.judges();
    }

    public int partitions() {
        return FIRST_HOME + homes + lanes.stream().mapToInt(Lane::partitions).sum();
    }

    /** Whether a home gets every row, if only an empty one. */
    public boolean carriesRows() {
        return wordsAll || !carried.isEmpty();
    }

    /** The run of a partition's rows whose failures a home holds at one time. Wide rows may fail in every cell. */
    public long window(long row) {
        return (row - 1)
                / Math.min(
                        WINDOW_ROWS,
                        1 + WINDOW_CELLS / Math.max(1, main().shape().scanned().size()));
    }

    /** Whether a lane's rule refers to the table that is checked, and the run reads that key. */
    public boolean hasOwnKeys(Lane lane, SourceFeed feed) {
        Set<Integer> key = lane.table() == 0 ? Lane.indexes(Lane.referencedColumns(rule(lane), schema())) : null;
        return key != null
                && options().selectsAll(key)
                && key.stream().noneMatch(column -> feed.presence(column) == Feed.Presence.MISSING);
    }
}
