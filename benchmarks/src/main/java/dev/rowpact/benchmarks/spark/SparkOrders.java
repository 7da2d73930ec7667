package dev.rowpact.benchmarks.spark;

import dev.rowpact.benchmarks.formats.ConvertedOrders;
import dev.rowpact.benchmarks.measure.DataFile;
import dev.rowpact.benchmarks.measure.Group;
import dev.rowpact.benchmarks.measure.Interleaved;
import dev.rowpact.benchmarks.measure.Labels;
import dev.rowpact.benchmarks.measure.Result;
import dev.rowpact.benchmarks.measure.Settings;
import dev.rowpact.benchmarks.measure.Timing;
import dev.rowpact.benchmarks.measure.WarmJvm;
import java.io.IOException;
import java.util.List;

/** Orders as Parquet on Spark with two cores, beside Deequ and hand-written SQL, which only count. */
public final class SparkOrders implements Group {
    @Override
    public String name() {
        return "spark";
    }

    @Override
    public List<Result> measure(Settings settings) throws IOException, InterruptedException {
        DataFile data = ConvertedOrders.parquet(settings.rows());
        List<String> spark = SparkJvm.options("spark");
        List<Timing> timings = Interleaved.compare(
                settings.rounds(),
                WarmJvm.of("Rowpact", data.planted(), spark, ValidatorTask.class, data.path()),
                WarmJvm.of("Deequ", data.planted(), SparkJvm.options("deequ"), DeequTask.class, data.path()),
                WarmJvm.of("Spark SQL", data.planted(), spark, SqlTask.class, data.path()));
        String work = Labels.count(settings.rows()) + " orders as Parquet on Spark, warm, 2 cores";
        return List.of(
                Result.faster(work, timings.get(0), timings.get(1), 1),
                Result.within(work, timings.get(0), timings.get(2), 1.5));
    }
}
