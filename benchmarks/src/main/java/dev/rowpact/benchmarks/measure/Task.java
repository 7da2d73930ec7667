package dev.rowpact.benchmarks.measure;

import java.util.List;

/**
 * Work for a JVM of its own. Its class is public, with a public constructor that takes a {@code List<String>} of
 * arguments. {@link WarmJvm} times {@link #run} alone, and {@link WholeProcess} the constructor too.
 */
public interface Task {
    /** Does the work once, and returns the counts that it found. */
    List<Long> run() throws Exception;
}
