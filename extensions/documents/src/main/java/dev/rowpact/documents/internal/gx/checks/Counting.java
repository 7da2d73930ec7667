package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.keys.KeySet;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import java.util.List;

/** The measures that count rows and values. */
public final class Counting {
    private Counting() {}

    public static Measure rows(Bounds bounds) {
        return new Measure() {
            private long rows;

            @Override
            public void add(Block block) {
                for (int row = 0; row < block.size(); row++) {
                    rows += block.includes(row) ? 1 : 0;
                }
            }

            @Override
            public long rows() {
                return rows;
            }

            @Override
            public void addRows(long more) {
                rows += more;
            }

            @Override
            public Observation judge(List<String> header) {
                return Observation.within(bounds, "number of rows", rows);
            }
        };
    }

    public static Measure shareNotNull(BoundColumn column, Bounds bounds) {
        return new Measure() {
            private long values;
            private long nulls;

            @Override
            public void add(Block block) {
                values += Values.count(block, column);
                nulls += block.vector(column.index()).nullCount();
            }

            @Override
            public Observation judge(List<String> header) {
                return Observation.within(bounds, "share of values that are not null", share(values, values + nulls));
            }
        };
    }

    /** The number of different values, or their share of all values. */
    public static Measure distinct(BoundColumn column, boolean asShare, Bounds bounds, Workspace workspace) {
        KeySet keys = new KeySet(workspace);
        SpanningJudge.Summary adder = keys.newAdder(List.of(column));
        return new Measure() {
            @Override
            public void add(Block block) {
                adder.summarise(block);
                adder.merge(block, new Failures());
            }

            @Override
            public Observation judge(List<String> header) {
                return asShare
                        ? Observation.within(bounds, "share of distinct values", share(keys.size(), keys.rows()))
                        : Observation.within(bounds, "number of distinct values", keys.size());
            }

            @Override
            public void release() {
                keys.close();
            }
        };
    }

    private static double share(long part, long all) {
        return all == 0 ? 0 : (double) part / (double) all;
    }
}
