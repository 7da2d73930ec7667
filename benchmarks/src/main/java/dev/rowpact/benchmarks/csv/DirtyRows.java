package dev.rowpact.benchmarks.csv;

import dev.rowpact.benchmarks.measure.DataFile;
import dev.rowpact.benchmarks.measure.Group;
import dev.rowpact.benchmarks.measure.Interleaved;
import dev.rowpact.benchmarks.measure.Labels;
import dev.rowpact.benchmarks.measure.Result;
import dev.rowpact.benchmarks.measure.RowpactTask;
import dev.rowpact.benchmarks.measure.Settings;
import dev.rowpact.benchmarks.measure.Timing;
import java.io.IOException;
import java.util.List;

/** Orders that each have a violation, about a third of them unreadable cells, beside orders that have none. */
public final class DirtyRows implements Group {
    @Override
    public String name() {
        return "dirty";
    }

    @Override
    public List<Result> measure(Settings settings) throws IOException, InterruptedException {
        DataFile dirty = new Orders(true).kept("dirty", settings.rows(), 1);
        DataFile clean = new Orders(false).kept("clean", settings.rows(), 0);
        List<Timing> timings = Interleaved.compare(
                settings.rounds(),
                RowpactTask.warm("every row dirty", Order.class, dirty, 1),
                RowpactTask.warm("clean", Order.class, clean, 1));
        String work = Labels.count(settings.rows()) + " orders, every row dirty, warm, 1 thread";
        return List.of(Result.within(work, timings.get(0), timings.get(1), 3));
    }
}
