package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The Kullback-Leibler divergence of a column from expected weights, which are scaled to add up to 1. */
public final class Divergence {
    private Divergence() {}

    /** For weights of values. The holdout is shared among the values that have none. */
    public static Measure ofValues(
            BoundColumn column,
            ValueSet values,
            List<Double> weights,
            double holdout,
            Bounds limit,
            Workspace workspace) {
        return new OfValues(column, values, weights, holdout, limit, workspace);
    }

    /** For the weights below the first edge, between the edges and above the last. An infinite edge's tail is its bin. */
    public static Measure ofBins(BoundColumn column, List<Double> edges, List<Double> weights, Bounds limit) {
        return new OfBins(column, edges, weights, limit);
    }

    /** From the column's own distribution, as a profiler asks when it has none to compare with. */
    public static Measure fromItself(BoundColumn column, Bounds limit) {
        return new Measure() {
            private boolean any;

            @Override
            public void add(Block block) {
                any |= Values.count(block, column) > 0;
            }

            @Override
            public Observation judge(List<String> header) {
                return observe(any ? 0 : Double.NaN, limit, Map.of());
            }
        };
    }

    private static double term(double observed, double expected) {
        return observed == 0 ? 0 : observed * Math.log(observed / expected);
    }

    private static double sum(List<Double> weights) {
        return weights.stream().mapToDouble(Double::doubleValue).sum();
    }

    private static Observation observe(double divergence, Bounds limit, Map<String, ?> details) {
        // Rounding must not make equal distributions differ.
        Observation seen = Observation.within(limit, "KL divergence", Math.abs(divergence) < 1e-15 ? 0 : divergence);
        return new Observation(Double.isFinite(divergence) ? seen.value() : null, seen.complaint())
                .with(new TreeMap<>(details));
    }

    private static final class OfValues extends SetMeasure {
        private final List<Double> weights;
        private final double holdout;
        private final Bounds limit;
        private long otherRows;
        // The sum of count * ln(count) over the other values, which cannot all be listed.
        private double otherLogs;

        OfValues(
                BoundColumn column,
                ValueSet values,
                List<Double> weights,
                double holdout,
                Bounds limit,
                Workspace workspace) {
            super(column, values, workspace);
            this.weights = weights;
            this.holdout = holdout;
            this.limit = limit;
        }

        @Override
        void countedOther(DynamicVector values, int row, long count) {
            otherRows++;
            otherLogs += term((double) count, 1) - term((double) (count - 1), 1);
        }

        @Override
        public Observation judge(List<String> header) {
            double rows = (double) (Arrays.stream(members).sum() + otherRows);
            double held = otherRows == 0 ? 0 : holdout;
            double total = sum(weights) * (1 - held) + held;
            double ofOther = held / (double) Math.max(1, others.distinct());
            List<Object> values = new ArrayList<>(set.values());
            List<Double> observed = new ArrayList<>();
            List<Double> expected = new ArrayList<>();
            double divergence =
                    otherRows == 0 ? 0 : (otherLogs - (double) otherRows * Math.log(rows * ofOther / total)) / rows;
            for (int i = 0; i < members.length; i++) {
                observed.add((double) members[i] / rows);
                expected.add(weights.get(i) * (1 - held));
                divergence += term(observed.get(i), expected.get(i) / total);
            }
            for (Frequencies.Counted other : others.listed()) {
                values.add(other.value());
                observed.add((double) other.count() / rows);
                expected.add(ofOther);
            }
            return observe(
                    divergence,
                    limit,
                    !others.listsAll() || rows == 0
                            ? Map.of()
                            : Map.of(
                                    "observed_partition", new TreeMap<>(Map.of("values", values, "weights", observed)),
                                    "expected_partition",
                                            new TreeMap<>(Map.of("values", values, "weights", expected))));
        }
    }

    private static final class OfBins extends NumberMeasure {
        private final double[] edges;
        private final List<Double> weights;
        private final Bounds limit;
        private final long[] counts;

        OfBins(BoundColumn column, List<Double> edges, List<Double> weights, Bounds limit) {
            super(column);
            this.edges = edges.stream().mapToDouble(edge -> edge + 0.0).toArray();
            this.weights = weights;
            this.limit = limit;
            this.counts = new long[weights.size()];
        }

        /** A bin holds its lower edge, and the last holds its upper one too. */
        @Override
        void add(double number) {
            int found = Arrays.binarySearch(edges, number + 0.0);
            counts[found < 0 ? -found - 1 : Math.min(found + 1, edges.length - 1)]++;
        }

        @Override
        Observation judgeNumbers() {
            double rows = (double) Arrays.stream(counts).sum();
            List<Double> observed = Arrays.stream(counts)
                    .mapToObj(count -> (double) count / rows)
                    .toList();
            double total = sum(weights);
            double divergence = IntStream.range(0, counts.length)
                    .mapToDouble(bin -> term(observed.get(bin), weights.get(bin) / total))
                    .reduce(0, Double::sum);
            return observe(
                    divergence,
                    limit,
                    rows == 0
                            ? Map.of()
                            : Map.of(
                                    "observed_partition",
                                    partition(observed),
                                    "expected_partition",
                                    partition(weights)));
        }

        private Map<String, Object> partition(List<Double> shares) {
            int first = Double.isInfinite(edges[0]) ? 1 : 0;
            int last = shares.size() - (Double.isInfinite(edges[edges.length - 1]) ? 2 : 1);
            return new TreeMap<>(Map.of(
                    "bins",
                            Arrays.stream(edges)
                                    .filter(Double::isFinite)
                                    .boxed()
                                    .toList(),
                    "weights", shares.subList(Math.min(first + 1, last), last),
                    "tail_weights", List.of(shares.get(first), shares.get(last))));
        }
    }
}
