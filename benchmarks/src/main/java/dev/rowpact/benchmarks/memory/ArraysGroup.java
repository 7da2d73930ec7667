package dev.rowpact.benchmarks.memory;

import dev.rowpact.benchmarks.measure.Group;
import dev.rowpact.benchmarks.measure.Labels;
import dev.rowpact.benchmarks.measure.Result;
import dev.rowpact.benchmarks.measure.Settings;
import dev.rowpact.benchmarks.measure.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** Arrays of doubles, on one thread and on two, beside a plain loop on one. */
public final class ArraysGroup implements Group {
    // What a run does once, such as wording its violations, takes the JIT some hundreds of runs to reach.
    private final Forks forks = new Forks(9);

    @Override
    public String name() {
        return "arrays";
    }

    @Override
    public List<Result> measure(Settings settings) throws RunnerException {
        List<Result> results = new ArrayList<>(measure("in a range", RangeBenchmark.class, settings));
        results.addAll(measure("increasing", OrderBenchmark.class, settings));
        results.addAll(measure("a >= b >= c", ChainBenchmark.class, settings));
        return results;
    }

    private List<Result> measure(String rule, Class<?> type, Settings settings) throws RunnerException {
        long rows = settings.scaled(10_000_000);
        List<Timing> timings = forks.compare(
                settings.rounds(),
                new Forks.Entry("plain loop", type, "plainLoop", Map.of("rows", rows)),
                new Forks.Entry("Rowpact", type, "rowpact", Map.of("rows", rows, "threads", 1L)),
                new Forks.Entry("Rowpact", type, "rowpact", Map.of("rows", rows, "threads", 2L)));
        String work = Labels.count(rows) + " doubles, " + rule + ", ";
        return List.of(
                Result.within(work + Labels.threads(1), timings.get(1), timings.get(0), 1.2),
                Result.faster(work + Labels.threads(2), timings.get(2), timings.get(0), 1));
    }
}
