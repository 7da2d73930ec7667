package dev.rowpact.benchmarks.measure;

import java.io.IOException;
import java.util.List;

/** One side of a comparison: see {@link WarmJvm} and {@link WholeProcess}. */
public interface Contender extends AutoCloseable {
    /** One run: its time, its peak memory or 0, and the counts that it found. */
    record Sample(double seconds, long peakBytes, List<Long> counts) {}

    String name();

    /** The counts that every run must find. */
    List<Long> expected();

    /** Does, untimed, whatever must come before the timed runs. */
    void warmUp() throws IOException, InterruptedException;

    Sample run() throws IOException, InterruptedException;

    @Override
    default void close() {}
}
