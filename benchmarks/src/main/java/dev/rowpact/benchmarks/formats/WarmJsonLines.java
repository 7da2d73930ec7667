package dev.rowpact.benchmarks.formats;

import dev.rowpact.benchmarks.csv.Order;
import dev.rowpact.benchmarks.measure.DataFile;
import dev.rowpact.benchmarks.measure.DuckDbTask;
import dev.rowpact.benchmarks.measure.Group;
import dev.rowpact.benchmarks.measure.Interleaved;
import dev.rowpact.benchmarks.measure.Labels;
import dev.rowpact.benchmarks.measure.Result;
import dev.rowpact.benchmarks.measure.RowpactTask;
import dev.rowpact.benchmarks.measure.Settings;
import dev.rowpact.benchmarks.measure.Timing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Orders as JSON Lines to their verdict in a warm JVM, beside DuckDB on as many threads. */
public final class WarmJsonLines implements Group {
    /** These are about 400 MB, a little more than the whole CSV file. */
    private static final long ROWS = 2_000_000;

    @Override
    public String name() {
        return "jsonl";
    }

    @Override
    public List<Result> measure(Settings settings) throws IOException, InterruptedException {
        long rows = settings.scaled(ROWS);
        DataFile data = ConvertedOrders.jsonLines(rows);
        List<Result> results = new ArrayList<>();
        for (int threads = 1; threads <= 2; threads++) {
            List<Timing> timings = Interleaved.compare(
                    settings.rounds(),
                    RowpactTask.warm("Rowpact", Order.class, data, threads),
                    DuckDbTask.warm("/orders-jsonl.sql", data, threads));
            String work = Labels.count(rows) + " orders as JSON Lines, warm, " + Labels.threads(threads);
            results.add(Result.faster(work, timings.get(0), timings.get(1), 1));
        }
        return results;
    }
}
