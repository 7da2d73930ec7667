package dev.rowpact.spark.internal.lanes;

import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.Ranking;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.spark.internal.rules.Lane;
import dev.rowpact.spark.internal.scan.ScanSummary;
import dev.rowpact.spark.internal.transport.Chunk;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What the scans told of the whole dataset.
 *
 * @param rowsBefore for each partition, and then for the end
 * @param parts by rule, in the order of the rows
 * @param landmarks by rule and partition
 * @param ranks by rule, those that its survey needed
 */
@SuppressWarnings("ArrayRecordComponent")
public record Overview(
        long[] rowsBefore,
        long[] fingerprints,
        Map<Integer, List<Serializable>> parts,
        Map<Integer, SortedMap<Integer, List<byte[]>>> landmarks,
        Map<Integer, Remembered> ranks)
        implements Serializable {
    public static Overview of(List<ScanSummary> summaries) {
        Overview all = new Overview(
                new long[summaries.size() + 1],
                new long[summaries.size() + 1],
                new HashMap<>(),
                new HashMap<>(),
                new HashMap<>());
        for (int i = 0; i < summaries.size(); i++) {
            int partition = i;
            all.fingerprints[i] = summaries.get(i).fingerprint();
            all.rowsBefore[i + 1] = all.rowsBefore[i] + summaries.get(i).rows();
            summaries
                    .get(i)
                    .parts()
                    .forEach((rule, part) -> all.parts
                            .computeIfAbsent(rule, unused -> new ArrayList<>())
                            .add(part));
            summaries
                    .get(i)
                    .landmarks()
                    .forEach((rule, marks) -> all.landmarks
                            .computeIfAbsent(rule, unused -> new TreeMap<>())
                            .put(partition, marks));
        }
        return all;
    }

    public long rows() {
        return rowsBefore[rowsBefore.length - 1];
    }

    public long rowsBefore(int partition) {
        return rowsBefore[Math.min(partition, rowsBefore.length - 1)];
    }

    /** A state that has taken all of a rule's parts, and has ended its survey if it needs one. */
    public SpanningJudge.State stateOf(int rule, SpanningJudge judge, Workspace workspace, Ranking ranking) {
        SpanningJudge.State state = judge.start(workspace);
        state.rankWith(ranking);
        parts.getOrDefault(rule, List.of()).forEach(state::absorb);
        if (judge.needsSurvey()) {
            state.endSurvey();
        }
        return state;
    }

    int partitionOf(long row) {
        int low = 0;
        for (int high = rowsBefore.length - 1; high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (rowsBefore[middle] < row) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    List<Chunk> landmarksBefore(int rule, int partition) {
        List<Chunk> chunks = new ArrayList<>();
        landmarks
                .getOrDefault(rule, new TreeMap<>())
                .headMap(partition)
                .forEach((earlier, marks) ->
                        marks.forEach(mark -> chunks.add(new Chunk(0, Lane.ROWS, earlier, 0, mark))));
        return chunks;
    }
}
