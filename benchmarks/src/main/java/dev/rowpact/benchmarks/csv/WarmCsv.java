package dev.rowpact.benchmarks.csv;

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
import java.util.function.Supplier;

/** A file of one shape to its verdict in a warm JVM, beside DuckDB on as many threads. Its query is NAME.sql. */
public record WarmCsv(
        String name,
        String shape,
        Class<? extends Record> contract,
        Supplier<PlantedTable> table,
        long fullRows,
        double target)
        implements Group {
    public static Group orders() {
        return new WarmCsv("orders", "orders", Order.class, () -> new Orders(false), Settings.FULL.rows(), 2);
    }

    /** Files of about 150 MB, which keep the engine from being tuned to the orders alone. */
    public static List<Group> otherShapes() {
        return List.of(
                new WarmCsv("quoted", "rows of quoted text", Review.class, Reviews::new, 500_000, 1),
                new WarmCsv("numeric", "rows of 200 numbers", Measurement.class, Measurements::new, 90_000, 1),
                new WarmCsv("trips", "taxi trips", Trip.class, Trips::new, 1_900_000, 1),
                new WarmCsv("german", "rows of a German export", Invoice.class, Invoices::new, 2_100_000, 1));
    }

    @Override
    public List<Result> measure(Settings settings) throws IOException, InterruptedException {
        long rows = settings.scaled(fullRows);
        DataFile data = table.get().kept(name, rows, PlantedTable.FEW);
        List<Result> results = new ArrayList<>();
        for (int threads = 1; threads <= 2; threads++) {
            List<Timing> timings = Interleaved.compare(
                    settings.rounds(),
                    RowpactTask.warm("Rowpact", contract, data, threads),
                    DuckDbTask.warm("/" + name + ".sql", data, threads));
            String work = Labels.count(rows) + " " + shape + ", warm, " + Labels.threads(threads);
            results.add(Result.faster(work, timings.get(0), timings.get(1), target));
        }
        return results;
    }
}
