package dev.rowpact.documents.internal.infer;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;

/** One figure of each of at least two batches. */
record Spread(List<Double> figures) {
    double min() {
        return Collections.min(figures);
    }

    double max() {
        return Collections.max(figures);
    }

    double mean() {
        return figures.stream().mapToDouble(figure -> figure / figures.size()).sum();
    }

    /** Three standard deviations, or more where so few batches say little about it, and at least the given margin. */
    double margin(double least) {
        double mean = mean();
        double squares = figures.stream()
                .mapToDouble(figure -> Math.pow(figure - mean, 2))
                .sum();
        int deviations = figures.size() == 2 ? 5 : figures.size() < 6 ? 4 : 3;
        return Math.max(least, deviations * Math.sqrt(squares / (figures.size() - 1)));
    }

    /** Bounds that hold every figure, and the mean with its margin. */
    RoundBounds bounds(double leastMargin, boolean whole) {
        double margin = Math.max(leastMargin, margin(leastMargin) - (max() - min()) / 2);
        return RoundBounds.around(
                BigDecimal.valueOf(min()), BigDecimal.valueOf(max()), BigDecimal.valueOf(margin), whole);
    }

    String describe(DoubleFunction<String> show) {
        String low = show.apply(min());
        String high = show.apply(max());
        return low.equals(high) ? low : low + " to " + high;
    }
}
