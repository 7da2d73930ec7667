package dev.rowpact.benchmarks.spark;

import dev.rowpact.benchmarks.csv.OrderContract;
import dev.rowpact.benchmarks.measure.Counts;
import dev.rowpact.benchmarks.measure.Task;
import dev.rowpact.spark.SparkValidator;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/** Validates the orders with default options. Takes the file. */
public final class ValidatorTask implements Task {
    private final SparkSession spark = SparkJvm.session();
    private final String file;

    public ValidatorTask(List<String> arguments) {
        file = arguments.get(0);
    }

    @Override
    public List<Long> run() {
        return Counts.of(
                OrderContract.INSTANCE,
                SparkValidator.of(OrderContract.INSTANCE).validate(spark.read().parquet(file)));
    }
}
