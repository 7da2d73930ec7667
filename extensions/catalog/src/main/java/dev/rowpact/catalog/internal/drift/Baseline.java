package dev.rowpact.catalog.internal.drift;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** One figure over a dataset's latest runs. It goes by the median, so that one odd run does not hide the next. */
final class Baseline {
    /** Fewer runs than this set no norm. As many like a new figure make that a norm too. */
    private static final int LEAST_RUNS = 3;

    /** Four standard deviations of a normal distribution, in median absolute deviations. */
    private static final double DEVIATIONS = 4 * 1.4826;

    private final List<Double> values = new ArrayList<>();

    void add(@Nullable Double value) {
        if (value != null) {
            values.add(value);
        }
    }

    int size() {
        return values.size();
    }

    /** Zero if there is none. */
    double median() {
        return median(values.stream().mapToDouble(value -> value));
    }

    /** A difference up to the slack is no drift, however steady the figure has been. */
    boolean isLeftBy(double value, double slack) {
        double median = median();
        double tolerance =
                Math.max(slack, DEVIATIONS * median(values.stream().mapToDouble(each -> Math.abs(each - median))));
        return size() >= LEAST_RUNS
                && Math.abs(value - median) > tolerance
                && values.stream()
                                .filter(each -> Math.abs(each - value) <= Math.abs(value - median) / 4)
                                .count()
                        < LEAST_RUNS;
    }

    private static double median(DoubleStream numbers) {
        double[] sorted = numbers.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
    }
}
