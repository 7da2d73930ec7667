package dev.rowpact.benchmarks.csv;

import dev.rowpact.benchmarks.measure.Group;
import dev.rowpact.benchmarks.measure.Result;
import dev.rowpact.benchmarks.measure.Settings;
import dev.rowpact.benchmarks.measure.Timing;
import java.io.IOException;
import java.util.List;

/** A file so small that the process is all start-up. */
public final class SmallFile implements Group {
    @Override
    public String name() {
        return "small";
    }

    @Override
    public List<Result> measure(Settings settings) throws IOException, InterruptedException {
        List<Timing> timings = OrdersProcess.compare(Orders.kept(100), 2, settings.rounds());
        return List.of(Result.faster("100 orders, whole process", timings.get(0), timings.get(1), 3));
    }
}
