package dev.rowpact.benchmarks.memory;

import dev.rowpact.benchmarks.measure.Group;
import dev.rowpact.benchmarks.measure.Labels;
import dev.rowpact.benchmarks.measure.Result;
import dev.rowpact.benchmarks.measure.Settings;
import dev.rowpact.benchmarks.measure.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** Records in memory, one in a hundred of them dirty, beside hand-written conditions and two validators. */
public final class RecordsGroup implements Group {
    private final Forks forks = new Forks(4);

    @Override
    public String name() {
        return "records";
    }

    @Override
    public List<Result> measure(Settings settings) throws RunnerException {
        long rows = settings.scaled(1_000_000);
        long dirty = rows / 100;
        List<Timing> timings = forks
                .compare(
                        settings.rounds(),
                        entry("hand-written", "handWritten", rows, dirty),
                        entry("isValid", "isValid", rows, dirty),
                        entry("validate, counts only", "countList", rows, dirty),
                        entry("validate", "validateList", rows, dirty),
                        peer("tuned Avaje", "avaje", rows, dirty),
                        peer("Hibernate Validator", "hibernate", rows, dirty))
                .stream()
                .map(timing -> new Timing(timing.name(), timing.seconds() / rows))
                .toList();
        String work = Labels.count(rows) + " records, time for each, ";
        List<Result> results = new ArrayList<>();
        for (Timing ours : timings.subList(1, 4)) {
            results.add(Result.within(work + ours.name(), ours, timings.get(0), 1.2));
        }
        // Like these peers, validate words each violation.
        Timing ours = timings.get(3);
        results.add(Result.faster(work + ours.name(), ours, timings.get(4), 3));
        results.add(Result.faster(work + ours.name(), ours, timings.get(5), 10));
        results.add(allocation("isValid", rows));
        results.add(allocation("validateRow", rows));
        return results;
    }

    /** JMH itself allocates a little in each iteration, and the smallest object has 16 bytes. */
    private Result allocation(String method, long rows) throws RunnerException {
        double bytes = forks.allocation(entry(method, method, rows, 0)) / rows;
        String ours = String.format(Locale.ROOT, "%.3f bytes", bytes);
        return new Result("Allocation for a valid record, " + method, ours, "", "", "none", bytes < 0.01);
    }

    private static Forks.Entry peer(String name, String method, long rows, long dirty) {
        return new Forks.Entry(name, PeersBenchmark.class, method, Map.of("rows", rows, "planted", dirty));
    }

    private static Forks.Entry entry(String name, String method, long rows, long dirty) {
        return new Forks.Entry(name, RecordsBenchmark.class, method, Map.of("rows", rows, "planted", dirty));
    }
}
