package dev.rowpact.benchmarks.csv;

import dev.rowpact.benchmarks.measure.DataFile;
import dev.rowpact.benchmarks.measure.DuckDbTask;
import dev.rowpact.benchmarks.measure.Group;
import dev.rowpact.benchmarks.measure.Interleaved;
import dev.rowpact.benchmarks.measure.Labels;
import dev.rowpact.benchmarks.measure.Result;
import dev.rowpact.benchmarks.measure.Settings;
import dev.rowpact.benchmarks.measure.Timing;
import dev.rowpact.benchmarks.measure.WholeProcess;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The orders from the start of a process to its exit, with the contract already compiled, and the memory it takes. */
public final class OrdersProcess implements Group {
    @Override
    public String name() {
        return "process";
    }

    @Override
    public List<Result> measure(Settings settings) throws IOException, InterruptedException {
        DataFile data = Orders.kept(settings.rows());
        List<Result> results = new ArrayList<>();
        for (int threads = 1; threads <= 2; threads++) {
            List<Timing> timings = compare(data, threads, settings.rounds());
            String work = Labels.count(settings.rows()) + " orders, whole process, " + Labels.threads(threads);
            results.add(Result.faster(work, timings.get(0), timings.get(1), 1.5));
            results.add(Result.memory(work + ", peak memory", timings.get(0), timings.get(1), 300));
        }
        return results;
    }

    static List<Timing> compare(DataFile data, int threads, int rounds) throws IOException, InterruptedException {
        return Interleaved.compare(
                rounds,
                WholeProcess.rowpact("Rowpact", data.planted(), "", Order.class, "--threads", threads, data.path()),
                DuckDbTask.process("/orders.sql", data, threads));
    }
}
