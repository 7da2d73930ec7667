package dev.rowpact.documents.internal.gx.checks;

import java.util.Arrays;

/**
 * The sum, mean and deviation of numbers. A few thousand at a time are added in pairs and in two passes, as NumPy does, so
 * that a bound which was copied from its output holds to the last digit.
 */
final class Dispersion {
    private static final int CHUNK = 8192;
    private static final int LANES = 8;
    private static final int LONGEST_RUN = 128;

    private record Part(long count, double sum, double squaredDeviations) {
        Part plus(Part more) {
            if (count == 0 || more.count == 0) {
                return count == 0 ? more : this;
            }
            double gap = more.sum / (double) more.count - sum / (double) count;
            double between = gap * gap * (double) count * (double) more.count / (double) (count + more.count);
            return new Part(count + more.count, sum + more.sum, squaredDeviations + more.squaredDeviations + between);
        }
    }

    private final double[] pending = new double[CHUNK];
    private int size;
    private Part earlier = new Part(0, 0, 0);

    void add(double value) {
        if (size == CHUNK) {
            earlier = sums();
            size = 0;
        }
        pending[size++] = value;
    }

    long count() {
        return earlier.count() + size;
    }

    double sum() {
        return sums().sum();
    }

    double mean() {
        return sum() / (double) count();
    }

    /** The sample one, which is NaN for fewer than two numbers. */
    double standardDeviation() {
        return count() < 2 ? Double.NaN : Math.sqrt(sums().squaredDeviations() / (double) (count() - 1));
    }

    private Part sums() {
        double sum = sum(pending, 0, size);
        double mean = sum / size;
        double[] squares = new double[size];
        Arrays.setAll(squares, i -> (mean - pending[i]) * (mean - pending[i]));
        return earlier.plus(new Part(size, sum, sum(squares, 0, size)));
    }

    private static double sum(double[] values, int from, int count) {
        if (count > LONGEST_RUN) {
            int half = count / 2 / LANES * LANES;
            return sum(values, from, half) + sum(values, from + half, count - half);
        }
        double[] lanes = new double[LANES];
        int inLanes = count / LANES * LANES;
        for (int i = 0; i < inLanes; i++) {
            lanes[i % LANES] += values[from + i];
        }
        double sum = ((lanes[0] + lanes[1]) + (lanes[2] + lanes[3])) + ((lanes[4] + lanes[5]) + (lanes[6] + lanes[7]));
        for (int i = inLanes; i < count; i++) {
            sum += values[from + i];
        }
        return sum;
    }
}
