package dev.rowpact.benchmarks.csv;

import dev.rowpact.benchmarks.measure.DataFile;
import dev.rowpact.benchmarks.measure.DuckDbTask;
import dev.rowpact.benchmarks.measure.Group;
import dev.rowpact.benchmarks.measure.Interleaved;
import dev.rowpact.benchmarks.measure.Result;
import dev.rowpact.benchmarks.measure.RowpactTask;
import dev.rowpact.benchmarks.measure.Settings;
import dev.rowpact.benchmarks.measure.Timing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A file to its verdict in a warm JVM, beside DuckDB on as many threads. */
public final class WarmCsv implements Group {
    @Override
    public String name() {
        return "orders";
    }

    @Override
    public List<Result> measure(Settings settings) throws IOException, InterruptedException {
        DataFile data =
                DataFile.kept("orders-" + settings.rows() + ".csv", file -> Orders.write(settings.rows(), 0.01, file));
        List<Result> results = new ArrayList<>();
        for (int threads = 1; threads <= 2; threads++) {
            List<Timing> timings = Interleaved.compare(
                    settings.rounds(),
                    RowpactTask.warm("Rowpact", Order.class, data, threads),
                    DuckDbTask.warm("/orders.sql", data, threads));
            results.add(Result.faster("Orders, warm, threads: " + threads, timings.get(0), timings.get(1), 2));
        }
        return results;
    }
}
