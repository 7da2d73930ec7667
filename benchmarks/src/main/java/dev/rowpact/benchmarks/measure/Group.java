package dev.rowpact.benchmarks.measure;

import java.util.List;

/** Measurements that are asked for together, by one name. */
public interface Group {
    String name();

    /** Measures, and returns the group's lines of the table. It throws if a contender finds the wrong counts. */
    List<Result> measure(Settings settings) throws Exception;
}
