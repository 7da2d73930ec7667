package dev.rowpact.benchmarks.csv;

import dev.rowpact.benchmarks.measure.Contender;
import dev.rowpact.benchmarks.measure.DataFile;
import dev.rowpact.benchmarks.measure.Group;
import dev.rowpact.benchmarks.measure.Interleaved;
import dev.rowpact.benchmarks.measure.Labels;
import dev.rowpact.benchmarks.measure.Result;
import dev.rowpact.benchmarks.measure.Settings;
import dev.rowpact.benchmarks.measure.Timing;
import dev.rowpact.benchmarks.measure.WholeProcess;
import java.io.IOException;
import java.util.List;

/** Ten times the orders in a heap that cannot hold their keys. Like every run, it must find the exact counts. */
public final class ManyKeys implements Group {
    /** These are the longest runs of all. */
    private static final int MOST_ROUNDS = 3;

    @Override
    public String name() {
        return "unique";
    }

    @Override
    public List<Result> measure(Settings settings) throws IOException, InterruptedException {
        long many = settings.rows() * 10;
        List<Timing> timings = Interleaved.compare(
                Math.min(settings.rounds(), MOST_ROUNDS), inSmallHeap(many), inSmallHeap(settings.rows()));
        String work = Labels.count(many) + " orders with `@Unique`, whole process, 256 MB heap";
        return List.of(Result.within(work, timings.get(0), timings.get(1), 15));
    }

    private static Contender inSmallHeap(long rows) throws IOException {
        DataFile data = Orders.kept(rows);
        return WholeProcess.rowpact(
                Labels.count(rows) + " orders", data.planted(), "-Xmx256m", Order.class, data.path());
    }
}
