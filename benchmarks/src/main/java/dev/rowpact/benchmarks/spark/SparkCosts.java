package dev.rowpact.benchmarks.spark;

import dev.rowpact.benchmarks.formats.ConvertedOrders;
import dev.rowpact.benchmarks.measure.DataFile;
import dev.rowpact.benchmarks.measure.Group;
import dev.rowpact.benchmarks.measure.Result;
import dev.rowpact.benchmarks.measure.Settings;
import dev.rowpact.benchmarks.measure.WholeProcess;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The jobs, the shuffled bytes and the time that each kind of rule costs on the orders. They have no peer and no target. */
public final class SparkCosts implements Group {
    @Override
    public String name() {
        return "spark-costs";
    }

    @Override
    public List<Result> measure(Settings settings) throws IOException, InterruptedException {
        DataFile data = ConvertedOrders.parquet(settings.rows());
        List<Long> costs = WholeProcess.of(
                        "Rowpact", List.of(), SparkJvm.options("spark"), CostsTask.class, data.path())
                .run()
                .counts();
        return Stream.of(CostsTask.Kind.values())
                .map(kind -> {
                    List<Long> own = costs.subList(kind.place() * 3, kind.place() * 3 + 3);
                    return Result.figure(
                            "On Spark, " + kind.description(),
                            String.format(
                                    Locale.ROOT,
                                    "jobs %d, %.1f bytes a row, %.1f s",
                                    own.get(0),
                                    (double) own.get(1) / (double) settings.rows(),
                                    own.get(2) / 1e9));
                })
                .toList();
    }
}
