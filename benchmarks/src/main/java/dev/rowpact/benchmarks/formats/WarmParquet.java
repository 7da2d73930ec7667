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
import dev.rowpact.benchmarks.measure.WarmJvm;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Orders as Parquet to their verdict in a warm JVM, beside parquet-java only decoding them on as many threads. */
public final class WarmParquet implements Group {
    @Override
    public String name() {
        return "parquet";
    }

    @Override
    public List<Result> measure(Settings settings) throws IOException, InterruptedException, SQLException {
        DataFile data = ConvertedOrders.parquet(settings.rows());
        // Decoding finds no violations, so it is held to DuckDB's count of the values in each column.
        List<Long> values =
                new DuckDbTask(List.of("/parquet-values.sql", data.path().toString(), "2")).run();
        List<Result> results = new ArrayList<>();
        for (int threads = 1; threads <= 2; threads++) {
            List<Timing> timings = Interleaved.compare(
                    settings.rounds(),
                    RowpactTask.warm("Rowpact", Order.class, data, threads),
                    WarmJvm.of("parquet-java, no checks", values, List.of(), BareDecoding.class, data.path(), threads));
            String work = Labels.count(settings.rows()) + " orders as Parquet, warm, " + Labels.threads(threads);
            results.add(Result.within(work, timings.get(0), timings.get(1), 1.2));
        }
        return results;
    }
}
