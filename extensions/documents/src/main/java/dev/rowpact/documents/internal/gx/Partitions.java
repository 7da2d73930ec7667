package dev.rowpact.documents.internal.gx;

import dev.rowpact.documents.internal.gx.checks.Bounds;
import dev.rowpact.documents.internal.gx.checks.Divergence;
import dev.rowpact.documents.internal.gx.checks.ValueSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the expected distribution of a KL divergence. */
final class Partitions {
    private static final String KEY = "partition_object";
    private static final double TOLERANCE = 1.001e-5;

    private final Kwargs kwargs;
    private final Kwargs partition;
    private final Bounds limit;
    private final double tailHoldout;
    private final double internalHoldout;

    private Partitions(Kwargs kwargs) {
        this.kwargs = kwargs;
        this.partition = new Kwargs(kwargs.fields.object(KEY), kwargs.problems);
        Number threshold = kwargs.number("threshold");
        if (threshold != null && threshold.doubleValue() < 0) {
            kwargs.invalid("threshold", "must not be negative");
        }
        this.limit = new Bounds(null, false, threshold, false);
        this.tailHoldout = kwargs.share("tail_weight_holdout", 0);
        this.internalHoldout = kwargs.share("internal_weight_holdout", 0);
    }

    static Meaning divergence(Kwargs kwargs) {
        Partitions reader = new Partitions(kwargs);
        boolean binned = kwargs.fields.flag("bucketize_data", true);
        ColumnExpectations.Start start = !kwargs.fields.has(KEY)
                ? (column, workspace) -> Divergence.fromItself(column, reader.limit)
                : reader.partition.fields.has("values") ? reader.ofValues() : reader.ofBins(binned);
        reader.partition.fields.refuseOthers();
        return ColumnExpectations.of("statistic", "KL divergence " + reader.limit, kwargs, start);
    }

    private ColumnExpectations.Start ofValues() {
        ValueSet values = new ValueSet(partition.literals("values"), false);
        List<Double> weights = partition.doubles("weights");
        requireWeights(weights, values.values().size(), List.of(), "each of its different values");
        refuse(internalHoldout > 0, "internal_weight_holdout", "is only for a partition with bins");
        return (column, workspace) -> Divergence.ofValues(column, values, weights, tailHoldout, limit, workspace);
    }

    private ColumnExpectations.Start ofBins(boolean binned) {
        List<Double> edges = partition.doubles("bins");
        List<Double> inner = partition.doubles("weights");
        List<Double> tails = partition.doubles("tail_weights");
        boolean ascends =
                edges.size() > 1 && IntStream.range(1, edges.size()).allMatch(i -> edges.get(i - 1) < edges.get(i));
        refuse(!ascends, KEY, "needs \"values\", or \"bins\" that ascend");
        requireWeights(inner, edges.size() - 1, tails, "each bin");
        boolean below = ascends && Double.isFinite(edges.get(0));
        boolean above = ascends && Double.isFinite(edges.get(edges.size() - 1));
        refuse(!binned, "bucketize_data", "must be true for a partition with bins");
        refuse(
                !tails.isEmpty() && (tails.size() != 2 || !below || !above),
                KEY,
                "may have two \"tail_weights\", and only between finite edges");
        refuse(
                tailHoldout > 0 && (!tails.isEmpty() || (!below && !above)),
                "tail_weight_holdout",
                "must be 0 for a partition with tail weights or with two infinite edges");

        double ofTail = below && above ? tailHoldout / 2 : tailHoldout;
        double empty = (double) inner.stream().filter(weight -> weight == 0).count();
        List<Double> weights = new ArrayList<>();
        weights.add(tails.size() == 2 ? tails.get(0) : below ? ofTail : 0);
        inner.forEach(weight ->
                weights.add(weight == 0 ? internalHoldout / empty : weight * (1 - tailHoldout - internalHoldout)));
        weights.add(tails.size() == 2 ? tails.get(1) : above ? ofTail : 0);
        return (column, workspace) -> Divergence.ofBins(column, edges, weights, limit);
    }

    private void requireWeights(List<Double> weights, int count, List<Double> tails, String of) {
        double[] all = Stream.concat(weights.stream(), tails.stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        boolean sound = weights.size() == count
                && Arrays.stream(all).allMatch(weight -> weight >= 0)
                && Math.abs(Arrays.stream(all).sum() - 1) <= TOLERANCE;
        refuse(!sound, KEY, "needs a weight for " + of + ", and they must add up to 1");
    }

    private void refuse(boolean wrong, String key, String message) {
        if (wrong) {
            kwargs.invalid(key, message);
        }
    }
}
