package dev.rowpact.benchmarks.measure;

/**
 * How much to measure.
 *
 * @param rows the rows of the orders workload; other workloads keep their proportion to it
 * @param rounds the timed runs of each contender
 */
public record Settings(long rows, int rounds) {
    public static final Settings FULL = new Settings(5_000_000, 5);

    public Settings {
        if (rows < 1 || rounds < 1) {
            throw new IllegalArgumentException("rows and rounds must be at least 1");
        }
    }

    /** The size of a workload that has {@code fullSize} in a full run. */
    public long scaled(long fullSize) {
        return Math.max(1, Math.round((double) fullSize * rows / FULL.rows));
    }
}
