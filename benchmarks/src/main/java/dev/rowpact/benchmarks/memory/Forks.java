package dev.rowpact.benchmarks.memory;

import static java.util.Objects.requireNonNull;

import dev.rowpact.benchmarks.measure.Interleaved;
import dev.rowpact.benchmarks.measure.Timing;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH benchmarks in turn, each round of each in a JVM of its own. Wrong counts fail a benchmark, and so the run. */
final class Forks {
    // A round has several timed iterations, so fewer are needed than for whole files.
    private static final int MOST_ROUNDS = 2;
    private static final TimeValue ITERATION = TimeValue.milliseconds(250);

    /** A benchmark method with its parameters, and its name in the table. */
    record Entry(String name, Class<?> type, String method, Map<String, Long> parameters) {}

    private final int warmUps;

    /** Takes the number of iterations that warm a JVM up. */
    Forks(int warmUps) {
        this.warmUps = warmUps;
    }

    /** The median time of a call over all iterations of all rounds, for each entry in order. */
    List<Timing> compare(int wantedRounds, Entry... entries) throws RunnerException {
        List<DoubleStream.Builder> times =
                Stream.generate(DoubleStream::builder).limit(entries.length).toList();
        for (int round = 0; round < Math.min(wantedRounds, MOST_ROUNDS); round++) {
            for (int i = 0; i < entries.length; i++) {
                DoubleStream.Builder ofEntry = times.get(i);
                run(options(entries[i]))
                        .getAggregatedResult()
                        .getIterationResults()
                        .forEach(result -> ofEntry.add(result.getPrimaryResult().getScore()));
            }
        }
        return IntStream.range(0, entries.length)
                .mapToObj(i -> new Timing(
                        entries[i].name(),
                        Interleaved.median(times.get(i).build().toArray())))
                .toList();
    }

    /** The bytes that a call allocates, by JMH's GC profiler. */
    double allocation(Entry entry) throws RunnerException {
        RunResult result = run(options(entry).addProfiler(GCProfiler.class));
        return requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
    }

    private static RunResult run(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.build()).runSingle();
    }

    private ChainedOptionsBuilder options(Entry entry) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(entry.type().getName() + "." + entry.method()) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .jvmArgs("-Xms1280m", "-Xmx1280m", "-Xmn768m", "-XX:+UseParallelGC", "-XX:+AlwaysPreTouch")
                // A scavenge would scatter the records, and leave every contender waiting for memory. Newer JDKs lack
                // the flag.
                .jvmArgsAppend("-XX:-ScavengeBeforeFullGC", "-XX:+IgnoreUnrecognizedVMOptions")
                .warmupIterations(warmUps)
                .warmupTime(ITERATION)
                .measurementIterations(3)
                .measurementTime(ITERATION)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        entry.parameters().forEach((name, value) -> options.param(name, value.toString()));
        return options;
    }
}
