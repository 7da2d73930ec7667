package dev.rowpact.benchmarks.csv;

import dev.rowpact.benchmarks.measure.DataFile;
import dev.rowpact.benchmarks.measure.Group;
import dev.rowpact.benchmarks.measure.Interleaved;
import dev.rowpact.benchmarks.measure.Labels;
import dev.rowpact.benchmarks.measure.Result;
import dev.rowpact.benchmarks.measure.RowpactTask;
import dev.rowpact.benchmarks.measure.Settings;
import dev.rowpact.benchmarks.measure.Timing;
import dev.rowpact.benchmarks.measure.WarmJvm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The orders' rules in documents, beside the same in a record. */
public final class OrderDocuments implements Group {
    private static final int SHIPPED_ON = 8;

    @Override
    public String name() {
        return "documents";
    }

    @Override
    public List<Result> measure(Settings settings) throws IOException, InterruptedException {
        DataFile orders = Orders.kept(settings.rows());
        List<Long> uncompared = new ArrayList<>(orders.planted());
        uncompared.set(SHIPPED_ON, 0L);
        return List.of(
                compare("Table Schema", "/orders.schema.yaml", new DataFile(orders.path(), uncompared), settings),
                // A suite counts duplicates and unreadable cells in its own way, so only on clean data do the counts
                // agree.
                compare(
                        "Great Expectations suite",
                        "/orders.suite.yaml",
                        new Orders(false).kept("clean", settings.rows(), 0),
                        settings));
    }

    private static Result compare(String kind, String resource, DataFile data, Settings settings)
            throws IOException, InterruptedException {
        List<Timing> timings = Interleaved.compare(
                settings.rounds(),
                WarmJvm.of(kind, data.planted(), List.of(), DocumentTask.class, resource, data.path()),
                RowpactTask.warm("record", UncomparedOrder.class, data, 1));
        return Result.within(
                Labels.count(settings.rows()) + " orders by a " + kind + ", warm, 1 thread",
                timings.get(0),
                timings.get(1),
                1.2);
    }
}
